// npm runs `prepare` after a plain `npm install` too. Only packing, from a folder or a git URL, needs a build:
// Next does not compile sources under node_modules, so the package has to arrive built.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale } from './launcher/build.js';
import { installIfMissing } from './launcher/install.js';
import { root } from './launcher/project.js';

/**
 * The build reaches external packages through symbolic links named like `pg-587764f78a6c7a9c`, and a
 * tarball holds no links. They are all our own dependencies, so their plain names resolve anywhere.
 */
function unlinkExternals() {
  const links = join(root, '.next', 'node_modules');
  if (!existsSync(links)) return;
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(links, name)) : name,
  );
  const pattern = new RegExp(aliases.join('|'), 'g');
  const server = join(root, '.next', 'server');
  for (const name of readdirSync(server, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.js')) continue;
    const code = readFileSync(join(server, name), 'utf8');
    const plain = code.replace(pattern, (alias) => alias.replace(/-[0-9a-f]{16}$/, ''));
    if (plain !== code) writeFileSync(join(server, name), plain);
  }
}

if (process.env.npm_package_resolved) {
  installIfMissing();
  await buildIfStale();
  unlinkExternals();
}
