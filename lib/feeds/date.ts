/** Hours east of UTC. Where a name is shared (CST, IST, BST), the one that podcasts mean most often. */
// prettier-ignore
const ZONES = new Map(Object.entries({
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10,
  ast: -4, adt: -3, nst: -3.5, ndt: -2.5, brt: -3, art: -3, wet: 0, west: 1, bst: 1, cet: 1, cest: 2,
  met: 1, mest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, msk: 3, wat: 1, cat: 2, sast: 2, eat: 3, idt: 3,
  pkt: 5, ist: 5.5, ict: 7, wib: 7, hkt: 8, sgt: 8, pht: 8, awst: 8, jst: 9, kst: 9, acst: 9.5,
  acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
}));

/** English, and the languages in which badly set up servers most often write dates. */
const MONTHS = [
  /^(jan|ene|gen)/,
  /^f[eé][bv]/,
  /^(m[aä]r|mrz|mrt)/,
  /^a[pvb]r/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ago|ao[uû])/,
  /^se[pt]/,
  /^o[cktu]t/,
  /^nov/,
  /^(d[eé][cz]|dic)/,
];

const WEEKDAY = String.raw`(?:\p{L}+\.?,? ?)??`;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|\.)?`;
const MONTH = String.raw`(?<month>\p{L}{3,})\.?,?`;
const YEAR = String.raw`(?<year>\d{4}|\d{2})`;
const TIME = String.raw`(?<hour>\d{1,2}):(?<minute>\d{1,2})(?::(?<second>\d{1,2})(?:[.,](?<fraction>\d+))?)?(?: ?(?<half>[ap])\.?m\b\.?)?`;
const ZONE = String.raw`(?: ?(?<zone>[a-z]{1,5}))?(?: ?(?<sign>[+-])(?<hours>\d{1,2}):?(?<minutes>\d{2})?)?(?: [a-z]{1,5})?`;
const THEN_TIME = `(?:(?:t|,? (?:at )?)${TIME})?${ZONE}`;

const FORMS = [
  `${WEEKDAY}${DAY}[ -]${MONTH}[ -]${YEAR}${THEN_TIME}`,
  String.raw`${WEEKDAY}(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<day>\d{1,2})${THEN_TIME}`,
  `${WEEKDAY}${MONTH} ${DAY},? ${YEAR}${THEN_TIME}`,
  `${WEEKDAY}${MONTH} ${DAY} ${TIME}${ZONE} ${YEAR}`,
  String.raw`(?<day>\d{1,2})\.(?<month>\d{1,2})\.(?<year>\d{4})${THEN_TIME}`,
  String.raw`(?<year>\d{4})(?<month>\d{2})(?<day>\d{2})t(?<hour>\d{2})(?<minute>\d{2})(?<second>\d{2})${ZONE}`,
].map((form) => new RegExp(`^${form}$`, 'u'));

type Parts = Partial<Record<string, string>>;

/**
 * Milliseconds since 1970, or null. A time with no known zone is taken as UTC. `Date.parse` is no help:
 * it knows few zones, uses the server's own, and makes a date of "Episode 5".
 */
export function parseDate(text: string | null): number | null {
  if (text === null || text.length > 100) return null;
  const tidy = text
    .toLowerCase()
    .replace(/\(.*\)/, '')
    .replace(/\s+/g, ' ')
    .trim();
  for (const form of FORMS) {
    const parts = form.exec(tidy)?.groups;
    const time = parts ? timeOf(parts) : null;
    if (time !== null) return time;
  }
  return null;
}

function timeOf(parts: Parts): number | null {
  const { month: monthName = '', half, fraction = '0' } = parts;
  const month = Number(monthName) || MONTHS.findIndex((pattern) => pattern.test(monthName)) + 1;
  const written = Number(parts.year);
  const year = parts.year?.length === 2 ? written + (written < 70 ? 2000 : 1900) : written;
  const clockHour = Number(parts.hour ?? 0);
  const hour = half ? (clockHour % 12) + (half === 'p' ? 12 : 0) : clockHour;
  const [minute, second] = [Number(parts.minute ?? 0), Number(parts.second ?? 0)];
  const midnight = new Date(Date.UTC(year, month - 1, Number(parts.day)));
  if (year < 1900 || midnight.getUTCMonth() !== month - 1) return null;
  if (clockHour > 24 || minute > 59 || second > 60) return null;

  const seconds = (hour * 60 + minute - offsetMinutes(parts)) * 60 + second + Number(`0.${fraction}`);
  // The start of 1970 is what a tool writes for a date that it doesn't know.
  return midnight.getTime() + Math.round(seconds * 1000) || null;
}

function offsetMinutes({ sign, hours, minutes = '0', zone = '' }: Parts): number {
  if (!sign) return (ZONES.get(zone) ?? 0) * 60;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
