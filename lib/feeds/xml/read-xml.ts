import { setImmediate } from 'node:timers/promises';
import { decodeHTMLStrict } from 'entities';
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { namedError } from '../named-error';
import { limits } from '../limits';
import type { XmlElement } from './element';
import { declarePrefix, usualName, type Prefixes } from './namespaces';
import { repairXml } from './repair';

/** About two milliseconds of work, after which other requests get their turn. */
const SLICE_LENGTH = 64 * 1024;
const MAX_ATTRIBUTES = 100;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

export interface XmlOptions {
  /** Elements whose content is prose: tags inside them stay in their text, balanced or not. */
  prose?: ReadonlySet<string>;
  /** Elements that never hold one of their own kind, so that the next one closes the last. */
  flat?: ReadonlySet<string>;
  /** Sees each element as it closes. Returning true leaves it out of the tree, to save memory. */
  consume?: (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;
}

/** Reads XML as it is found in the wild, well-formed or not. Returns the top-level elements. */
export async function readXml(text: string, options: XmlOptions = {}): Promise<XmlElement[]> {
  const source = repairXml(text);
  const builder = new TreeBuilder(source, options);
  const tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, builder);
  for (let start = 0; start < source.length; start += SLICE_LENGTH) {
    if (start > 0) await setImmediate();
    tokenizer.write(source.slice(start, start + SLICE_LENGTH));
  }
  tokenizer.end();
  return builder.roots;
}

interface Frame {
  writtenName: string;
  prefixes: Prefixes;
  contentStart: number;
  elementsBefore: number;
  isProse: boolean;
  hasMarkup: boolean;
}

/** The tokenizer reports positions in the source; this turns them into elements. */
class TreeBuilder implements TokenizerCallbacks {
  readonly roots: XmlElement[] = [];
  private readonly open: XmlElement[] = [];
  private readonly frames: Frame[] = [];
  private elementCount = 0;
  private tagName = '';
  private attributes: Map<string, string> | null = null;
  private attributeName = '';
  private attributeValue = '';
  /** Text arrives in pieces, and an entity may lie across two of them. */
  private pendingText = '';

  constructor(
    private readonly source: string,
    private readonly options: XmlOptions,
  ) {}

  onopentagname(start: number, end: number): void {
    this.flushText();
    this.tagName = this.source.slice(start, end).toLowerCase();
    this.attributes = null;
  }

  onattribname(start: number, end: number): void {
    this.attributeName = this.source.slice(start, end).toLowerCase();
    this.attributeValue = '';
  }

  onattribdata(start: number, end: number): void {
    this.attributeValue += this.source.slice(start, end);
  }

  onattribend(): void {
    this.attributes ??= new Map();
    if (this.attributes.size >= MAX_ATTRIBUTES || this.attributes.has(this.attributeName)) return;
    this.attributes.set(this.attributeName, decodeHTMLStrict(this.attributeValue));
  }

  onopentagend(end: number): void {
    this.openElement(end + 1);
  }

  onselfclosingtag(end: number): void {
    if (this.openElement(end + 1)) this.closeElement(end + 1);
  }

  onclosetag(start: number, end: number): void {
    this.flushText();
    const name = this.source.slice(start, end).toLowerCase();
    this.closeFrom(
      this.frames.findLastIndex((frame) => frame.writtenName === name),
      start - '</'.length,
    );
  }

  ontext(start: number, end: number): void {
    this.pendingText += this.source.slice(start, end);
  }

  oncdata(start: number, end: number, endOffset: number): void {
    this.flushText();
    const element = this.open.at(-1);
    if (element) element.text += this.source.slice(start, end - endOffset);
  }

  onend(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onprocessinginstruction(): void {}
  onattribentity(): void {}
  ontextentity(): void {}

  private flushText(): void {
    const element = this.open.at(-1);
    if (element && element.children.length === 0) element.text += decodeHTMLStrict(this.pendingText);
    this.pendingText = '';
  }

  private openElement(contentStart: number): boolean {
    const outer = this.frames.at(-1);
    if (outer?.isProse) {
      outer.hasMarkup = true;
      return false;
    }

    const attributes = this.attributes ?? NO_ATTRIBUTES;
    let prefixes = outer?.prefixes ?? new Map<string, string>();
    for (const [key, value] of attributes) {
      if (key.startsWith('xmlns')) prefixes = declarePrefix(prefixes, key.slice('xmlns:'.length), value);
    }
    const name = usualName(this.tagName, prefixes);
    if (this.options.flat?.has(name)) {
      this.closeFrom(
        this.open.findLastIndex((element) => element.name === name),
        contentStart,
      );
    }
    if (this.open.length >= limits.xmlDepth || this.elementCount >= limits.xmlElements) {
      throw namedError('xml_too_complex');
    }

    const element: XmlElement = { name, attributes, children: [], text: '', closed: false };
    (this.open.at(-1)?.children ?? this.roots).push(element);
    this.open.push(element);
    this.frames.push({
      writtenName: this.tagName,
      prefixes,
      contentStart,
      elementsBefore: this.elementCount++,
      isProse: this.options.prose?.has(name) ?? false,
      hasMarkup: false,
    });
    return true;
  }

  /** Closes the open element at this depth, and any that were left open inside it. */
  private closeFrom(depth: number, contentEnd: number): void {
    if (depth < 0) return;
    while (this.open.length > depth + 1) this.closeElement(contentEnd, { implied: true });
    this.closeElement(contentEnd);
  }

  private closeElement(contentEnd: number, { implied = false } = {}): void {
    const element = this.open.pop();
    const frame = this.frames.pop();
    if (!element || !frame) return;
    element.closed = true;
    if (frame.hasMarkup) {
      element.text = this.source.slice(frame.contentStart, contentEnd).replace(/<!\[CDATA\[|\]\]>/g, '');
    }

    const siblings = this.open.at(-1)?.children ?? this.roots;
    if (this.options.consume?.(element, this.open)) {
      siblings.pop();
      this.elementCount = frame.elementsBefore;
    } else if (implied && element.attributes.size > 0 && this.open.length > 1) {
      // `<enclosure …>` without its slash: what seemed to be inside it are its siblings.
      for (const child of element.children.splice(0)) siblings.push(child);
    }
  }
}
