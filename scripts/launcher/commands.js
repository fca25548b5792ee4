import { root } from './project.js';

/**
 * The operator's commands. Each is scripts/<name>.ts.
 * @type {Record<string, { takes: string, summary: string }>}
 */
export const commands = {};

export const commandFolder = '.next/commands';

/**
 * Compiles the commands into the build, so that the installed package runs them without its sources.
 * @returns {Promise<void>}
 */
export async function bundleCommands() {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: root,
    entryPoints: Object.keys(commands).map((name) => `scripts/${name}.ts`),
    outdir: commandFolder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    alias: { 'server-only': './node_modules/server-only/empty.js' },
  });
}
