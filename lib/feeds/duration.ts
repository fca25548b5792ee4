const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const CLOCK = new RegExp(String.raw`^(?:(?:(\d+):)?(\d+):)?${NUMBER}$`);
const UNITS = new RegExp(
  `^(?:pt)?(?:${NUMBER}h(?:ours?|rs?)?)?(?:${NUMBER}m(?:in(?:ute)?s?)?)?(?:${NUMBER}s(?:ec(?:ond)?s?)?)?$`,
);
const LONGEST_SECONDS = 1_000 * 3600;

/** Seconds from `754`, `12:34`, `1:02:03.5`, `1h 2m` or `PT1H2M`. */
export function parseSeconds(text: string | null): number | null {
  if (text === null || text.length > 40) return null;
  const compact = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<!\d)\s+|\s+(?!\d)/g, '');
  const parts = (CLOCK.exec(compact) ?? UNITS.exec(compact))?.slice(1);
  if (!parts?.some(Boolean)) return null;
  const seconds = parts.reduce((total, part = '0') => total * 60 + Number(part.replace(',', '.')), 0);
  return seconds <= LONGEST_SECONDS ? seconds : null;
}

/** Whole seconds. Publishing tools write 0 for a length that they don't know. */
export function parseDuration(text: string | null): number | null {
  const seconds = parseSeconds(text);
  return seconds ? Math.max(1, Math.floor(seconds)) : null;
}
