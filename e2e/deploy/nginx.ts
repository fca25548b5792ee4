import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/launcher/project.js';
import { expect, freePort } from '../support';

/** Runs docs/nginx.conf in front of an app, with a certificate made for the occasion. */
export async function startNginx(appPort: number) {
  const folder = mkdtempSync(join(tmpdir(), 'tabcast-nginx-'));
  // Started by root, the workers run as nobody.
  chmodSync(folder, 0o755);
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -keyout key.pem -out certificate.pem';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'pipe' });

  const port = await freePort();
  const site = readFileSync(join(root, 'docs/nginx.conf'), 'utf8')
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('127.0.0.1:3000;', `127.0.0.1:${appPort};`)
    .replaceAll('/etc/ssl/tabcast', folder);
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporaryPaths.join(' ')}\n${site} }`,
  );

  const program = existsSync('/usr/sbin/nginx') ? '/usr/sbin/nginx' : 'nginx';
  const nginx = spawn(program, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
  await once(nginx, 'spawn');
  // Written once it listens.
  await expect.poll(() => existsSync(join(folder, 'nginx.pid'))).toBe(true);
  return {
    url: `https://localhost:${port}`,
    port,
    async stop() {
      nginx.kill();
      await once(nginx, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
