// Without a file of its own, Turbopack gives this app the instrumentation of the project around it.
export function register(): void {}
