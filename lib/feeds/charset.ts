import { isUtf8 } from 'node:buffer';
import { decodeBuffer, getEncoding } from 'encoding-sniffer';

const WESTERN = 'windows-1252';
const MAX_STRAY_BYTES = 10_000;
const SAMPLE_BYTES = 256 * 1024;

/**
 * Decodes a document whose labels may be missing or wrong. The bytes are the best witness: legacy text is
 * almost never valid UTF-8 by accident, so labels only decide among the legacy encodings.
 */
export function decodeText(bytes: Uint8Array, contentType?: string | null): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = utf16Order(buffer);
  if (wide) return decode(buffer, wide);

  const labels = [declaredLabel(buffer), /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType ?? '')?.[1]]
    .map(encodingNamed)
    .filter((encoding) => !encoding.startsWith('utf-'));
  // The one legacy encoding made of ASCII bytes alone.
  if (labels.includes('iso-2022-jp') && buffer.includes(0x1b)) return decode(buffer, 'iso-2022-jp');
  if (isUtf8(buffer)) return buffer.toString('utf8').replace(/^\uFEFF+/, '');

  const sample = nonAsciiSample(buffer);
  return isMostlyUtf8(sample, labels) ? decodeMixed(buffer) : decode(buffer, legacyEncoding(sample, labels));
}

function decode(buffer: Buffer, encoding: string): string {
  return decodeBuffer(buffer, { userEncoding: encoding });
}

function encodingNamed(label: string | undefined): string {
  const encoding = getEncoding(Buffer.alloc(0), { userEncoding: label, defaultEncoding: 'utf-8' });
  return encoding === 'replacement' ? 'utf-8' : encoding.toLowerCase();
}

function declaredLabel(buffer: Buffer): string | undefined {
  const head = buffer.toString('latin1', 0, 2048);
  return /<(?:\?xml[^>]*?encoding|meta[^>]*?charset)\s*=\s*["']?([\w:.-]+)/i.exec(head)?.[1];
}

function utf16Order([first, second, third, fourth]: Buffer): string | null {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  return null;
}

/** A stretch that starts at the first non-ASCII byte and, if it can, ends between characters. */
function nonAsciiSample(buffer: Buffer): Buffer {
  let start = 0;
  while ((buffer[start] ?? 0x80) < 0x80) start++;
  const sample = buffer.subarray(start, start + SAMPLE_BYTES);
  const end = sample.lastIndexOf('<');
  return end > 0 ? sample.subarray(0, end) : sample;
}

/** UTF-8 with a stray byte pasted in, or cut off inside a character. */
function isMostlyUtf8(sample: Buffer, labels: string[]): boolean {
  const broken = share(sample.toString('utf8'), /\uFFFD/g);
  return broken < 0.2 || (broken <= 0.5 && labels.length === 0 && looksLike(WESTERN, sample));
}

/** Reads the bytes that are not UTF-8 as Windows-1252, which is where pasted text comes from. */
function decodeMixed(buffer: Buffer): string {
  const pieces: Buffer[] = [];
  let start = 0;
  for (let at = 0; at < buffer.length && pieces.length < MAX_STRAY_BYTES * 2;) {
    const length = utf8LengthAt(buffer, at);
    at += length || 1;
    if (length > 0) continue;
    pieces.push(buffer.subarray(start, at - 1), Buffer.from(decode(buffer.subarray(at - 1, at), WESTERN)));
    start = at;
  }
  return decode(Buffer.concat([...pieces, buffer.subarray(start)]), 'utf-8');
}

/** The length of the UTF-8 sequence that starts here, or 0 if none does. */
function utf8LengthAt(buffer: Buffer, at: number): number {
  const lead = buffer[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((buffer[at + next] ?? 0) >> 6 !== 0b10) return 0;
  return length;
}

function legacyEncoding(sample: Buffer, labels: string[]): string {
  const readable = (encoding: string): boolean => !decode(sample, encoding).includes('\uFFFD');
  const likely = (encoding: string): boolean => readable(encoding) && looksLike(encoding, sample);
  const guesses = looksLike(WESTERN, sample) ? [] : ['shift_jis', 'gbk'];
  return labels.find(likely) ?? guesses.find(likely) ?? labels.find(readable) ?? labels[0] ?? WESTERN;
}

function looksLike(encoding: string, sample: Buffer): boolean {
  const bytes = sample.toString('latin1');
  switch (encoding) {
    // Accented letters stand alone between ASCII ones; other scripts come in runs.
    case WESTERN:
      return share(bytes, /[\x80-\xff]{3,}/g) < 0.4;
    // Common Chinese characters are two bytes from the top of the range.
    case 'gbk':
    case 'gb18030':
      return share(bytes, /(?:[\xa1-\xfe]{2})+/g) > 0.8;
    // Other encodings read as half-width katakana, which Japanese text seldom uses.
    case 'shift_jis':
      return share(decode(sample, encoding), /[\uFF61-\uFF9F]+/g) < 0.2;
    default:
      return true;
  }
}

/** The part of the text's non-ASCII characters that the pattern covers. */
function share(text: string, pattern: RegExp): number {
  const covered = text.length - text.replace(pattern, '').length;
  return covered / Math.max(1, text.replace(/[\0-\x7f]+/g, '').length);
}
