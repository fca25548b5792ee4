import type { TranscriptLine } from './timeline';

/** Matches what was typed literally, whatever its case and spacing. `null` when nothing was typed. */
export function searchPattern(query: string): RegExp | null {
  const words = query.trim().split(/\s+/).filter(Boolean);
  if (words.length === 0) return null;
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/['’]/g, "['’]"));
  // The group makes `text.split(pattern)` keep the matches, at the odd indexes.
  return new RegExp(`(${escaped.join('\\s+')})`, 'iu');
}

export function matchingLines(lines: readonly TranscriptLine[], pattern: RegExp | null): number[] {
  return pattern ? lines.flatMap((line, index) => (pattern.test(line.text) ? index : [])) : [];
}
