import { setTimeout } from 'node:timers/promises';

/** The few WebDriver commands that the flow needs. Playwright drives only its own patched Firefox and WebKit. */
export interface Driver {
  version: string;
  resize(width: number, height: number): Promise<void>;
  open(url: string): Promise<void>;
  /** Runs a function's body in the page. */
  run<Result>(script: string, ...args: unknown[]): Promise<Result>;
  /** Real mouse and keyboard input, as WebDriver action sequences. */
  perform(actions: object[]): Promise<void>;
  back(): Promise<void>;
  forward(): Promise<void>;
  screenshot(): Promise<Buffer>;
  quit(): Promise<void>;
}

/** Repeats `attempt` until it gives something, for up to 20 s. */
export async function eventually<Value>(
  what: string,
  attempt: () => Promise<Value | null | undefined | false>,
): Promise<Value> {
  let cause: unknown;
  for (const deadline = Date.now() + 20_000; Date.now() < deadline; await setTimeout(100)) {
    const value = await attempt().catch((error: unknown) => void (cause = error));
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${what}.`, { cause });
}
