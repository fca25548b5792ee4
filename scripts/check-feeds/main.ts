import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { readFeed } from '@/lib/feeds/read-feed';
import { reasonFor } from './deliberate';
import type { Difference } from './difference';
import { compareWithGpodder, type GpodderFeed } from './gpodder';
import { compareSamples, type Samples } from './samples';

const USAGE = `Usage: npm run check:feeds -- <folder>

Reads the feeds in a folder and its subfolders, and compares them with expected results: an
expected.json beside them, or gPodder's <name>.json beside each <name>.rss. Fetches nothing.`;

type Check = [path: string, run: () => Promise<Difference[]>];

async function readJson<T>(path: string): Promise<T> {
  return JSON.parse(await readFile(path, 'utf8')) as T;
}

async function findChecks(folder: string): Promise<Check[]> {
  const paths = (await readdir(folder, { recursive: true })).sort().map((path) => join(folder, path));
  const checks: Check[] = [];
  for (const path of paths) {
    const result = path.replace(/\.rss$/, '.json');
    if (basename(path) === 'expected.json') {
      for (const [file, samples] of Object.entries(await readJson<Record<string, Samples>>(path))) {
        const feedPath = join(dirname(path), file);
        const source = { url: `http://feeds.invalid/${file}` };
        checks.push([
          feedPath,
          async () => compareSamples(file, await readFeed(await readFile(feedPath), source), samples),
        ]);
      }
    } else if (result !== path && paths.includes(result)) {
      checks.push([
        path,
        async () =>
          compareWithGpodder(basename(path), await readFile(path), await readJson<GpodderFeed>(result)),
      ]);
    }
  }
  return checks;
}

const [folder] = process.argv.slice(2);
const checks = folder ? await findChecks(resolve(process.env.INIT_CWD ?? '', folder)).catch(String) : USAGE;
if (typeof checks === 'string' || checks.length === 0) {
  console.error(checks.length > 0 ? checks : `No feeds with expected results in ${folder}.\n\n${USAGE}`);
  process.exit(2);
}

let failed = 0;
for (const [path, run] of checks) {
  const differences = await run().catch((error: unknown) => [
    { file: basename(path), field: 'reading', expected: 'a feed', found: String(error) },
  ]);
  const lines = differences.map((difference) => {
    const { file, field, expected, found } = difference;
    const reason = reasonFor(difference);
    const what = `${file}: ${field} is ${JSON.stringify(found)}, expected ${JSON.stringify(expected)}`;
    return reason ? `deliberate  ${what} (${reason})` : `DIFFERENT   ${what}`;
  });
  for (const line of new Set(lines)) console.log(line);
  if (!differences.every(reasonFor)) failed++;
}
console.log(`${checks.length - failed} of ${checks.length} feeds agree.`);
process.exitCode = failed > 0 ? 1 : 0;
