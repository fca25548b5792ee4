import { singleton } from '../singleton';

export interface Gate {
  /** Waits for a place, and returns the function that gives it up. */
  enter(): Promise<() => void>;
  run<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** Lets at most `places` through at a time in this process, in the order they came. It bounds memory. */
export function gate(name: string, places: number): Gate {
  const state = singleton(`gate.${name}`, () => ({ inside: 0, queue: [] as (() => void)[] }));

  function leave(): void {
    const next = state.queue.shift();
    if (next) next();
    else state.inside--;
  }

  async function enter(): Promise<() => void> {
    if (state.inside < places) state.inside++;
    else await new Promise<void>((resolve) => state.queue.push(resolve));
    return leave;
  }

  return {
    enter,
    run: (work) => enter().then(() => work().finally(leave)),
  };
}
