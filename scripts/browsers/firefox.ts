import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@/e2e/support/app-server';
import { eventually, type Driver } from './driver';

type Reply = [kind: 1, id: number, error: { message: string } | null, result: unknown];

/** Marionette sends `<length in bytes>:<JSON>`. */
async function* messagesOf(socket: Socket): AsyncGenerator<unknown, void> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let colon = bytes.indexOf(':'); colon > 0; colon = bytes.indexOf(':')) {
      const end = colon + 1 + Number(bytes.subarray(0, colon));
      if (bytes.length < end) break;
      yield JSON.parse(bytes.subarray(colon + 1, end).toString());
      bytes = bytes.subarray(end);
    }
  }
}

/** Debian has no geckodriver, so this speaks Marionette, the protocol that geckodriver translates to. */
export async function startFirefox(proxyPort: number): Promise<Driver> {
  const port = await freePort();
  const profile = mkdtempSync(join(tmpdir(), 'tabcast-firefox-'));
  const preferences = {
    'marionette.port': port,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.connectivity-service.enabled': false,
    'network.trr.mode': 5,
    // Without a sound card, playing would fail as a decoding error.
    'media.cubeb.force_mock_context': true,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const firefox = spawn('firefox-esr', ['--headless', '--marionette', '--no-remote', '--profile', profile], {
    stdio: 'ignore',
  });
  await once(firefox, 'spawn');
  const exited = once(firefox, 'exit');
  process.once('exit', () => firefox.kill());

  const socket = await eventually('Firefox to start', async () => {
    const attempt = connect(port, '127.0.0.1');
    await once(attempt, 'connect');
    return attempt;
  });
  const messages = messagesOf(socket);
  // Its greeting.
  await messages.next();

  async function send<Result = { value: never }>(command: string, parameters: object = {}): Promise<Result> {
    const message = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = (await messages.next()).value as Reply;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result as Result;
  }

  const { capabilities } = await send<{ capabilities: { browserVersion: string } }>('NewSession');
  return {
    version: `Firefox ${capabilities.browserVersion}`,
    resize: (width, height) => send<void>('SetWindowRect', { width, height }),
    open: (url) => send<void>('Navigate', { url }),
    run: async (script, ...args) => (await send('ExecuteScript', { script, args })).value,
    perform: (actions) => send<void>('PerformActions', { actions }),
    back: () => send<void>('Back'),
    forward: () => send<void>('Forward'),
    screenshot: async () => Buffer.from((await send('TakeScreenshot', { full: false })).value, 'base64'),
    async quit() {
      socket.destroy();
      firefox.kill();
      await exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
