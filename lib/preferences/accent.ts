export const accents = {
  purple: '#7a2fd6',
  blue: '#0a64e0',
  green: '#12a150',
  orange: '#f2600c',
  pink: '#e0246f',
} as const;

type Rgb = readonly number[];

/** The surfaces of each scheme on which accent text is hardest to read. */
const hardest = { light: '#e4e4ea', dark: '#3a3a3e' };
/** WCAG AA asks 4.5; the rest is room for the accent's own tint behind it. */
const MINIMUM = 4.7;

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const toHex = (rgb: Rgb): string =>
  `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;

function luminance(hex: string): number {
  const [r = 0, g = 0, b = 0] = toRgb(hex).map((part) =>
    part / 255 <= 0.04045 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

function readableOn(surface: string, colour: string, towards: 0 | 255): string {
  for (let share = 0; ; share += 0.02) {
    const mixed = toHex(toRgb(colour).map((part) => part + (towards - part) * Math.min(share, 1)));
    if (contrast(mixed, surface) >= MINIMUM) return mixed;
  }
}

/** The custom properties for an accent: darkened for light surfaces and lightened for dark, as far as needed. */
export function accentProperties(colour: string): Record<'--accent-light' | '--accent-dark', string> {
  return {
    '--accent-light': readableOn(hardest.light, colour, 0),
    '--accent-dark': readableOn(hardest.dark, colour, 255),
  };
}
