import type { Runtime } from './runtime';

let runtime: Runtime | undefined;

/**
 * The first paint does not need the player, so it loads later. Once it has, `run` is called at once:
 * Safari lets sound start only within the tap that asked for it.
 */
export function withRuntime(run: (runtime: Runtime) => void): void {
  if (runtime) return run(runtime);
  void import('./runtime').then(({ startRuntime }) => run((runtime ??= startRuntime())));
}
