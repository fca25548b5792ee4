import { decodeHTMLStrict } from 'entities';

/** Well above the longest notes that are kept, however they are escaped. */
const MAX_TEXT_LENGTH = 1024 * 1024;

const CONTROL_CHARACTERS = /[\0-\x08\x0b\x0c\x0e-\x1f]+/g;

/** Text as it stands in CDATA, without what XML and databases forbid. */
export function literalText(source: string): string {
  return source.slice(0, MAX_TEXT_LENGTH).replace(CONTROL_CHARACTERS, '');
}

/** Knows HTML's entities too, and leaves a bare `&` alone. Needing the semicolon spares `?a=1&copy=2`. */
export function unescapedText(source: string): string {
  return decodeHTMLStrict(literalText(source));
}
