import 'server-only';
import { ApiError, isApiError } from '@/lib/api/errors';
import { decodeText } from '@/lib/feeds/charset';
import { openEpisodeFile } from '../catalogue';

const timeoutMs = 20_000;
const maxTextBytes = 10 * 1024 * 1024;

/**
 * Reads a file's start, and hangs up as soon as `lengthWanted`, given the first bytes, is reached.
 * Gives `null` when the host does not hand the file over.
 */
export async function readStart(
  episodeId: string,
  url: string,
  lengthWanted: (start: Buffer) => number,
): Promise<{ bytes: Buffer; type: string | null } | null> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const { status, headers, body } = await openEpisodeFile(episodeId, url, {
      headers: { 'accept-encoding': 'identity' },
      signal,
    });
    if (status !== 200) {
      body.destroy();
      return null;
    }
    const chunks: Buffer[] = [];
    let length = 0;
    let wanted: number | undefined;
    for await (const chunk of body as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      length += chunk.length;
      if (length >= 16) wanted ??= lengthWanted(Buffer.concat(chunks));
      if (length >= (wanted ?? Infinity)) break;
    }
    return { bytes: Buffer.concat(chunks), type: headers.get('content-type') };
  } catch (error) {
    if (isApiError(error)) throw error;
    throw new ApiError(signal.aborted ? 'fetch_timeout' : 'fetch_failed', 'The file did not arrive whole.');
  }
}

export async function readText(episodeId: string, url: string): Promise<string | null> {
  const file = await readStart(episodeId, url, () => maxTextBytes + 1);
  return file && file.bytes.length <= maxTextBytes ? decodeText(file.bytes, file.type) : null;
}
