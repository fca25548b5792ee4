import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '@/e2e/support/app-server';
import { root, run } from '@/scripts/launcher/project.js';

const next = 'node_modules/next/dist/bin/next';
const folder = 'bench/baseline';
const env = { NEXT_TELEMETRY_DISABLED: '1' };

export interface BaselineServer {
  url: string;
  pid: number | undefined;
  stop(): Promise<void>;
}

function isBuilt(): boolean {
  const changed = (path: string): number => statSync(join(root, path)).mtimeMs;
  const stamp = `${folder}/.next/BUILD_ID`;
  const sources = [
    'package-lock.json',
    `${folder}/app/[locale]/layout.tsx`,
    `${folder}/app/[locale]/page.tsx`,
  ];
  return existsSync(join(root, stamp)) && sources.every((source) => changed(source) < changed(stamp));
}

/** The floor that Tabcast is compared with: one page of Next, React and next-intl, under `next start`. */
export async function startBaseline(): Promise<BaselineServer> {
  if (!isBuilt() && !run(process.execPath, [next, 'build', folder], env))
    throw new Error('The baseline did not build.');
  const port = String(await freePort());
  const server = spawn(process.execPath, [next, 'start', folder, '--port', port, '--hostname', '127.0.0.1'], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const url = `http://localhost:${port}/en`;
  while (!(await fetch(url).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error('The baseline did not start.');
    await setTimeout(100);
  }
  return {
    url,
    pid: server.pid,
    stop: async () => void (server.kill('SIGKILL') && (await once(server, 'exit'))),
  };
}
