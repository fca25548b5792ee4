import type { Readable, Transform } from 'node:stream';
import zlib from 'node:zlib';
import { namedError } from '@/lib/feeds/named-error';

export interface Body {
  bytes: Buffer;
  /** The connection broke before the end. */
  incomplete: boolean;
}

export interface BodyLimits {
  maxBytes: number;
  /** Told the size of each piece before it is kept. Reading waits for it, and so does the time limit. */
  onBytes?(count: number): Promise<void>;
}

/** Reads and decompresses a body, stopping as soon as either form of it passes the limit. */
export async function readBody(stream: Readable, headers: Headers, limits: BodyLimits): Promise<Body> {
  if (Number(headers.get('content-length')) > limits.maxBytes) throw namedError('fetch_too_large');
  const received = await collect(stream, limits);
  const inflater = inflaterFor(received.bytes, headers.get('content-encoding'));
  if (!inflater) return received;
  const inflated = await collect(inflater.end(received.bytes), limits);
  return { bytes: inflated.bytes, incomplete: received.incomplete || inflated.incomplete };
}

async function collect(stream: Readable, { maxBytes, onBytes }: BodyLimits): Promise<Body> {
  const chunks: Buffer[] = [];
  let length = 0;
  let incomplete = false;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > maxBytes) break;
      await onBytes?.(chunk.length);
      chunks.push(chunk);
    }
  } catch {
    incomplete = true;
  }
  if (length > maxBytes) throw namedError('fetch_too_large');
  return { bytes: Buffer.concat(chunks), incomplete };
}

/** Servers mislabel gzip both ways, so its signature counts for more than the header. */
function inflaterFor(bytes: Buffer, encoding: string | null): Transform | null {
  const options = { chunkSize: 256 * 1024 };
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return zlib.createGunzip(options);
  if (bytes.length === 0) return null;
  if (encoding === 'br') return zlib.createBrotliDecompress(options);
  if (encoding !== 'deflate') return null;
  return bytes[0] === 0x78 ? zlib.createInflate(options) : zlib.createInflateRaw(options);
}
