import { escapeUTF8 } from 'entities';
import { Parser } from 'htmlparser2';

const KEPT = new Set(
  'p br hr ul ol li dl dt dd blockquote pre code b strong i em u s sub sup small'.split(' '),
);
/** The screen has the one `h1` and sections its `h2`s, so the notes' headings rank below them. */
const RENAMED = new Map([
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, 'h3'] as const),
  ...['div', 'section', 'article', 'tr', 'figure'].map((name) => [name, 'div'] as const),
]);
const EMPTY = new Set(['br', 'hr']);
const DROPPED_WHOLE = new Set(
  'script style template noscript iframe object svg math head title textarea select'.split(' '),
);
const LOOKS_LIKE_HTML = /<\/[a-z][a-z\d]*>|<(?:br|p|hr|li|img|div)\b/i;
const WEB_ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]'’”])/;
const MAX_DEPTH = 40;
/** The parser's time for each tag grows with the depth. */
const GIVE_UP_DEPTH = 1_000;

/**
 * Safe HTML from a publisher's notes: formatting and links, nothing else. The output is written afresh
 * from a list of allowed tags, so no attribute but a checked `href` survives and every tag is balanced.
 */
export function sanitiseNotes(notes: string, baseUrl?: string | null): string {
  const source = LOOKS_LIKE_HTML.test(notes) ? notes : paragraphs(notes);
  const open: (string | null)[] = [];
  let html = '';
  walk(source, {
    open(name, attributes) {
      const href = name === 'a' && !open.includes('a') ? safeHref(attributes.href, baseUrl) : null;
      const tag = href ? 'a' : KEPT.has(name) ? name : (RENAMED.get(name) ?? null);
      open.push(open.length < MAX_DEPTH ? tag : null);
      if (open.at(-1)) html += href ? linkStart(href) : `<${tag}>`;
    },
    close(name) {
      const tag = open.pop();
      if (tag && !EMPTY.has(tag)) html += `</${tag}>`;
      else if (name === 'td' || name === 'th') html += ' ';
    },
    text(text) {
      html += open.includes('a') ? escapeUTF8(text) : withLinks(text);
    },
  });
  return html
    .replace(/<a [^>]*>(\s*)<\/a>/g, '$1')
    .replace(/<(p|h3|div)>(?:\s|<br>)*<\/\1>/g, '')
    .trim();
}

interface Visitor {
  open(name: string, attributes: Partial<Record<string, string>>): void;
  close(name: string): void;
  text(text: string): void;
}

/** Visits balanced tags and whole runs of text, skipping scripts and the like with their content. */
function walk(html: string, visitor: Visitor): void {
  let depth = 0;
  let skipFrom = Infinity;
  let text = '';
  const flush = (): void => {
    if (text) visitor.text(text);
    text = '';
  };
  const parser = new Parser({
    onopentag(name, attributes) {
      flush();
      if (depth >= GIVE_UP_DEPTH) parser.pause();
      if (DROPPED_WHOLE.has(name)) skipFrom = Math.min(skipFrom, depth);
      if (depth++ < skipFrom) visitor.open(name, attributes);
    },
    onclosetag(name) {
      flush();
      // A tag that the input breaks off in is closed without having been opened.
      if (depth === 0) return;
      if (--depth < skipFrom) visitor.close(name);
      else if (depth === skipFrom) skipFrom = Infinity;
    },
    ontext(piece) {
      if (depth <= skipFrom) text += piece;
    },
  });
  parser.end(html);
  flush();
  while (depth > 0) if (--depth < skipFrom) visitor.close('');
}

/** Plain notes are shaped by their line breaks. Entities in them are still meant as entities. */
function paragraphs(text: string): string {
  return text
    .replace(/</g, '&lt;')
    .split(/(?:\r?\n[ \t]*){2,}/)
    .map((paragraph) => `<p>${paragraph.trim().replace(/\r?\n/g, '<br>')}</p>`)
    .join('');
}

function withLinks(text: string): string {
  return text
    .split(WEB_ADDRESS)
    .map((part, index) => {
      const href = index % 2 === 1 ? safeHref(part) : null;
      return href ? `${linkStart(href)}${escapeUTF8(part)}</a>` : escapeUTF8(part);
    })
    .join('');
}

function safeHref(href: string | undefined, baseUrl?: string | null): string | null {
  if (!href || href.startsWith('#')) return null;
  const url = URL.parse(href, baseUrl ?? undefined);
  return url && ['http:', 'https:', 'mailto:'].includes(url.protocol) ? url.href : null;
}

function linkStart(href: string): string {
  return `<a href="${escapeUTF8(href)}" target="_blank" rel="noopener noreferrer nofollow">`;
}
