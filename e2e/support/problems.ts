import type { BrowserContext } from '@playwright/test';

const loopback = /^(localhost|127\.0\.0\.1)$/;

/** Collects console errors, uncaught errors, hydration warnings and requests that try to leave the machine. */
export class Problems {
  readonly #seen: string[] = [];
  readonly #allowed: RegExp[] = [];

  /** Declares problems that this test causes on purpose. Patterns see the message, then its URL in brackets. */
  allow(...patterns: RegExp[]): void {
    this.#allowed.push(...patterns);
  }

  watch(context: BrowserContext): void {
    context.on('console', (message) => {
      if (message.type() === 'error' || (message.type() === 'warning' && /hydrat/i.test(message.text()))) {
        this.#seen.push(`${message.text()} (${message.location().url})`);
      }
    });
    context.on('weberror', (event) =>
      this.#seen.push(`Uncaught ${event.error().stack || event.error().message}`),
    );
    context.on('request', (request) => {
      const { protocol, hostname, href } = new URL(request.url());
      if (protocol.startsWith('http') && !loopback.test(hostname))
        this.#seen.push(`Request beyond loopback (${href})`);
    });
  }

  get unexpected(): string[] {
    return this.#seen.filter((problem) => !this.#allowed.some((pattern) => pattern.test(problem)));
  }
}
