const registry = globalThis as Record<symbol, unknown>;

/** One value for each process. Middleware, pages and routes are separate bundles, so a module variable is not. */
export function singleton<Value>(name: string, create: () => Value): Value {
  return (registry[Symbol.for(`tabcast.${name}`)] ??= create()) as Value;
}
