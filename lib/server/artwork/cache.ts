import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ArtworkSize } from '@/lib/api/artwork';
import { isApiError } from '@/lib/api/errors';
import { limits } from '@/lib/feeds/limits';
import { builtInFileOf } from '../catalogue/built-in';
import { db } from '../database';
import { inBackground } from '../jobs/background';
import { gate } from '../jobs/gate';
import { fetchOutbound } from '../outbound';
import { singleton } from '../singleton';
import { resize } from './resize';

const DAY_MS = 24 * 60 * 60 * 1000;
const FRESH_MS = 7 * DAY_MS;
const RETRY_MS = 5 * 60_000;
const UNUSED_MS = 30 * DAY_MS;
const FETCH_TIMEOUT_MS = 15_000;
/** Each original may take 20 MB while it waits to be resized. */
const originals = gate('artwork', 8);

type Picture = Buffer | null;

const underWay = singleton('artwork', () => new Map<string, Promise<Picture>>());

/** The picture at an address in one of our sizes, or null if there is none to be had. */
export async function cachedPicture(address: string, size: ArtworkSize): Promise<Picture> {
  const source = createHash('sha256').update(address).digest('base64url');
  const row = await db()
    .selectFrom('artwork')
    .select(['image', 'expiresAt'])
    .where('source', '=', source)
    .where('size', '=', size)
    .executeTakeFirst();
  const stored = row?.image ? Buffer.from(row.image, 'base64') : null;
  if (row && row.expiresAt > Date.now()) return stored;

  // A screen asks for one picture several times at once, and they share the work.
  const key = `${source} ${size}`;
  const making = underWay.get(key) ?? make(address, source, size, stored).finally(() => underWay.delete(key));
  underWay.set(key, making);
  if (!stored) return making;
  inBackground('artwork', () => making);
  return stored;
}

async function make(address: string, source: string, size: ArtworkSize, stale: Picture): Promise<Picture> {
  const made = await originals.run(async () => {
    const original = await originalAt(address);
    return original && resize(original, size);
  });
  const picture = made ?? stale;
  const columns = {
    image: picture?.toString('base64') ?? null,
    expiresAt: Date.now() + (made ? FRESH_MS : RETRY_MS),
  };
  await db()
    .insertInto('artwork')
    .values({ source, size, ...columns })
    .onConflict((conflict) => conflict.columns(['source', 'size']).doUpdateSet(columns))
    .execute();
  return picture;
}

async function originalAt(address: string): Promise<Picture> {
  const file = builtInFileOf(address);
  if (file) return readFile(file);
  try {
    const { ok, body } = await fetchOutbound(address, {
      headers: { accept: 'image/jpeg, image/png, image/webp, image/*;q=0.5' },
      maxBytes: limits.artworkBytes,
      timeoutMs: FETCH_TIMEOUT_MS,
    });
    return ok ? body : null;
  } catch (error) {
    if (isApiError(error)) return null;
    throw error;
  }
}

/** A picture in use is renewed when it expires, so one that expired long ago is not in use. */
export async function removeUnusedArtwork(): Promise<void> {
  await db()
    .deleteFrom('artwork')
    .where('expiresAt', '<', Date.now() - UNUSED_MS)
    .execute();
}
