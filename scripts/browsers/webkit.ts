import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { freePort } from '@/e2e/support/app-server';
import { eventually, type Driver } from './driver';

/** WebKitGTK's MiniBrowser, which has no headless mode, on a virtual display. */
export async function startWebKit(proxyPort: number): Promise<Driver> {
  const port = await freePort();
  const display = ['--auto-servernum', '--server-args=-screen 0 1600x1100x24 -noreset'];
  // In a group of its own: the display, the driver and the browser end together.
  const server = spawn('xvfb-run', [...display, 'WebKitWebDriver', `--port=${port}`], {
    stdio: ['ignore', 'ignore', 'pipe'],
    // There is no desktop session, so GTK must not wait for its services.
    env: { ...process.env, NO_AT_BRIDGE: '1', DBUS_SESSION_BUS_ADDRESS: 'disabled:' },
    detached: true,
  });
  let output = '';
  server.stderr.on('data', (chunk) => (output += chunk));
  await once(server, 'spawn');
  const exited = once(server, 'exit');
  const end = (): void =>
    void (server.pid && server.exitCode === null && server.signalCode === null && process.kill(-server.pid));
  process.once('exit', end);

  async function send<Result = void>(path: string, body?: object): Promise<Result> {
    const outgoing = request(`http://127.0.0.1:${port}${path}`, {
      method: body ? 'POST' : 'GET',
      // A connection for each command: on a reused one the driver can leave a request unanswered.
      agent: false,
      signal: AbortSignal.timeout(30_000),
    });
    const [response] = await once(outgoing.end(JSON.stringify(body)), 'response').catch((cause: unknown) => {
      throw new Error(`WebKitWebDriver did not answer ${path}.\n${output}`, { cause });
    });
    const { value } = JSON.parse(await text(response));
    if (response.statusCode !== 200) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await eventually('WebKitWebDriver to start', () => send<object>('/status'));
  const address = `127.0.0.1:${proxyPort}`;
  const proxy = {
    proxyType: 'manual',
    httpProxy: address,
    sslProxy: address,
    noProxy: ['localhost', '127.0.0.1'],
  };
  const { sessionId, capabilities } = await send<{
    sessionId: string;
    capabilities: { browserVersion: string };
  }>('/session', {
    capabilities: { alwaysMatch: { proxy } },
  });
  const session = `/session/${sessionId}`;
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    resize: (width, height) => send(`${session}/window/rect`, { width, height }),
    open: (url) => send(`${session}/url`, { url }),
    run: (script, ...args) => send(`${session}/execute/sync`, { script, args }),
    perform: (actions) => send(`${session}/actions`, { actions }),
    back: () => send(`${session}/back`, {}),
    forward: () => send(`${session}/forward`, {}),
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), 'base64'),
    async quit() {
      end();
      await exited;
    },
  };
}
