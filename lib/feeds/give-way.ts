import { setImmediate } from 'node:timers/promises';

/** A turn of the event loop that is quicker than this had nothing else to do. */
const IDLE_TURN_MS = 0.15;
const IDLE_TURNS = 3;
const LONGEST_WAIT_MS = 25;

/**
 * Pauses long work between two slices until the event loop is quiet. Yielding once is not enough: a page
 * takes many turns to render, and would wait for a slice in each.
 */
export async function giveWay(): Promise<void> {
  const started = performance.now();
  for (let idle = 0, last = started; idle < IDLE_TURNS && last - started < LONGEST_WAIT_MS;) {
    await setImmediate();
    const now = performance.now();
    idle = now - last < IDLE_TURN_MS ? idle + 1 : 0;
    last = now;
  }
}
