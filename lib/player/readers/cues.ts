import { Parser } from 'htmlparser2';
import { parseText } from 'media-captions';
import { z } from 'zod';
import { parseClock } from '../time';

/** A piece of a transcript as its file has it: anything from a word to a paragraph. */
export interface Cue {
  start: number | null;
  end: number | null;
  speaker: string | null;
  text: string;
}

const jsonSegment = z.object({
  startTime: z.coerce.number().nonnegative(),
  endTime: z.coerce.number().nullish(),
  speaker: z.string().nullish(),
  body: z.string(),
});

function textOf(markup: string): string {
  let text = '';
  new Parser({ ontext: (part) => (text += part) }).end(markup);
  return text;
}

export async function captionCues(file: string, type: 'vtt' | 'srt'): Promise<Cue[]> {
  const { cues } = await parseText(file, { type, errors: false });
  return cues.map((cue) => {
    const voice = /<v(?:\.[^\s>]*)? ([^>]{1,80})>/.exec(cue.text)?.[1];
    const text = textOf(cue.text.replace(/<\d[\d:.]*>/g, ''));
    // SRT has no markup for speakers: by convention a cue starts with "Name: ".
    const [prefix = '', name] = voice
      ? []
      : (/^(\p{Lu}[\p{L}.'-]*(?: [\p{Lu}\d][\p{L}\d.'-]*){0,2}): /u.exec(text) ?? []);
    return {
      start: cue.startTime,
      end: cue.endTime,
      speaker: voice ? textOf(voice) : (name ?? null),
      text: text.slice(prefix.length),
    };
  });
}

export function jsonCues(file: string): Cue[] {
  let segments: unknown[];
  try {
    segments = z.object({ segments: z.array(z.unknown()) }).parse(JSON.parse(file)).segments;
  } catch {
    return [];
  }
  return segments.flatMap((segment) => {
    const { data } = jsonSegment.safeParse(segment);
    if (!data) return [];
    return {
      start: data.startTime,
      end: data.endTime ?? null,
      speaker: data.speaker ?? null,
      text: data.body,
    };
  });
}

const blocks = new Set(['p', 'div', 'li', 'br', 'h1', 'h2', 'h3', 'h4', 'tr', 'blockquote']);
const unspoken = new Set(['script', 'style', 'title', 'nav', 'template']);

/** Reads `<cite>`, `<time>`, `<p>` as the Podcasting 2.0 format has them, and any other page as paragraphs. */
export function htmlCues(file: string): Cue[] {
  const cues: Cue[] = [];
  let start: number | null = null;
  let speaker: string | null = null;
  let text = '';
  let muted = 0;

  const take = (): string => {
    const taken = text.trim();
    text = '';
    return taken;
  };
  const endParagraph = (): void => {
    const paragraph = take();
    if (paragraph) cues.push({ start, end: null, speaker, text: paragraph });
  };

  new Parser({
    onopentagname(name) {
      if (unspoken.has(name)) muted += 1;
      else if (blocks.has(name) || name === 'cite' || name === 'time') endParagraph();
    },
    ontext(part) {
      if (muted === 0) text += part;
    },
    onclosetag(name) {
      if (unspoken.has(name)) muted -= 1;
      else if (name === 'cite') speaker = take().replace(/:$/, '') || null;
      else if (name === 'time') start = parseClock(take()) ?? start;
      else if (blocks.has(name)) endParagraph();
    },
  }).end(file);
  endParagraph();
  return cues;
}

export function plainCues(file: string): Cue[] {
  return file.split('\n').map((text) => ({ start: null, end: null, speaker: null, text }));
}
