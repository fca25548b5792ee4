import { unescapedText } from './text';

export interface XmlListener {
  /** `end` is where the element's content starts. */
  open(name: string, attributes: ReadonlyMap<string, string>, end: number, selfClosing: boolean): void;
  /** `start` is where the element's content ends. */
  close(name: string, start: number): void;
  text(text: string, kind: 'escaped' | 'literal'): void;
}

const MAX_ATTRIBUTES = 1_000;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
const TAG_START = /<\/?[A-Za-z_][^\s<>/]*/y;
/** The first form of value may hold quotes that its writer did not escape: `text="The "Best" Show"`. */
const ATTRIBUTE =
  /[\s/"'=]*([^\s<>/"'=]+)(?:\s*=\s*(?:"([^"]*(?:"[^"<>=]*){0,4}?)"(?=\s*(?:\/?>|[\w:.-]+\s*=))|"([^"]*)"|'([^']*)'|((?:[^\s<>/]|\/(?!>)){0,4096})))?/y;
const TAG_END = /[\s/"'=]*>/y;
const SKIPPED = [
  ['<!--', '-->'],
  ['<!', '>'],
  ['<?', '>'],
] as const;

/**
 * Splits XML into tags and text, in one pass that never steps back. It refuses nothing: a `<` that starts
 * no tag is text, and whatever the source breaks off in is dropped.
 */
export class XmlScanner {
  private position = 0;
  private textStart = 0;

  constructor(
    private readonly source: string,
    private readonly listener: XmlListener,
  ) {}

  /** Reads about `length` characters further. Returns whether any are left. */
  advance(length: number): boolean {
    const { source } = this;
    const until = this.position + length;
    while (this.position < until) {
      const start = source.indexOf('<', this.position);
      if (start < 0) return false;
      const second = source[start + 1];
      if (second === '!' || second === '?') this.readSection(start);
      else this.readTag(start);
    }
    return true;
  }

  private readSection(start: number): void {
    const { source } = this;
    const isCdata = source.startsWith('<![CDATA[', start);
    const [opening, closing] = isCdata
      ? ['<![CDATA[', ']]>']
      : (SKIPPED.find(([mark]) => source.startsWith(mark, start)) ?? SKIPPED[1]);
    const end = source.indexOf(closing, start + opening.length);
    this.passText(start, end < 0 ? source.length : end + closing.length);
    if (isCdata && end >= 0) this.listener.text(source.slice(start + opening.length, end), 'literal');
  }

  private readTag(start: number): void {
    const { source } = this;
    this.position = start + 1;
    if (!this.skip(TAG_START, start)) return;
    const isEnd = source[start + 1] === '/';
    const name = source.slice(start + (isEnd ? 2 : 1), this.position);
    const attributes = source[this.position] === '>' ? NO_ATTRIBUTES : this.readAttributes();
    if (!this.skip(TAG_END, this.position)) return;

    const end = this.position;
    this.passText(start, end);
    if (isEnd) this.listener.close(name, start);
    else this.listener.open(name, attributes, end, source[end - 2] === '/');
  }

  private readAttributes(): Map<string, string> {
    const attributes = new Map<string, string>();
    for (let count = 0; count < MAX_ATTRIBUTES; count++) {
      ATTRIBUTE.lastIndex = this.position;
      const match = ATTRIBUTE.exec(this.source);
      if (!match) break;
      this.position = ATTRIBUTE.lastIndex;
      const name = (match[1] ?? '').toLowerCase();
      if (!attributes.has(name))
        attributes.set(name, unescapedText(match[2] ?? match[3] ?? match[4] ?? match[5] ?? ''));
    }
    return attributes;
  }

  private skip(pattern: RegExp, from: number): boolean {
    pattern.lastIndex = from;
    const found = pattern.test(this.source);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** Hands over the text before a piece of markup, and moves past the markup. */
  private passText(markupStart: number, markupEnd: number): void {
    if (markupStart > this.textStart)
      this.listener.text(this.source.slice(this.textStart, markupStart), 'escaped');
    this.position = this.textStart = markupEnd;
  }
}
