import sharp from 'sharp';
import type { ShowSlug } from './catalogue';

const repeat = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join('');

const disc = (x: number, y: number, r: number, fill: string, opacity = 1): string =>
  `<circle cx="${x}" cy="${y}" r="${r}" fill="${fill}" opacity="${opacity}"/>`;

const line = (d: string, stroke: string, width: number): string =>
  `<path d="${d}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-linecap="round"/>`;

const box = (x: number, y: number, width: number, height: number, fill: string, radius = 0): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;

const sans = `font-family="Inter Display, Inter, Helvetica, sans-serif" font-weight="800" letter-spacing="-.3"`;
const serif = `font-family="Noto Serif, Georgia, serif" font-weight="700" letter-spacing="-.3"`;

interface Cover {
  /** The background's top and bottom, and the lettering. */
  colours: [string, string, string];
  font: string;
  lines: string[];
  /** Drawn on a 100 × 100 canvas, clear of the lettering at the top. */
  picture: string;
}

const covers: Record<ShowSlug, Cover> = {
  'night-sky': {
    colours: ['#0b1030', '#47348f', '#fff'],
    font: serif,
    lines: ['Night Sky', 'Notes'],
    picture:
      repeat(46, (i) =>
        disc((i * 37.7) % 100, 38 + ((i * i * 7.3) % 50), 0.25 + (i % 3) * 0.2, '#fff', 0.8),
      ) +
      '<path d="M70 41a18 18 0 1 0 17 25a15 15 0 0 1-17-25" fill="#ffe29a"/><path d="M0 92q25-16 52-3t48-5v16H0" fill="#090c24"/>',
  },
  'small-histories': {
    colours: ['#f6ead2', '#ecd6ad', '#54200f'],
    font: serif,
    lines: ['Small', 'Histories'],
    picture: line('M26 68m-13 0a13 13 0 1 0 26 0a13 13 0 1 0-26 0M39 68H88M84 68v13M73 68v9', '#b5411d', 6.5),
  },
  'slow-kitchen': {
    colours: ['#17573f', '#0e3b2c', '#fff4dc'],
    font: serif,
    lines: ['The Slow', 'Kitchen'],
    picture:
      repeat(3, (i) => line(`M${44 + i * 13} 61q-5-5 0-9t0-9`, '#fff4dc', 2)) +
      '<path d="M27 67h60a30 27 0 0 1-60 0" fill="#f58b3c"/>' +
      box(24, 65, 66, 4, '#ffc072', 2),
  },
  'morning-dispatch': {
    colours: ['#ff5a3c', '#ffb13d', '#fff'],
    font: sans,
    lines: ['Morning', 'Dispatch'],
    picture:
      repeat(3, (i) => disc(50, 84, 42 - i * 10, '#fff6d6', 0.2 + i * i * 0.2)) +
      box(0, 82, 100, 18, '#182a54') +
      repeat(3, (i) => box(30 + i * 6, 86 + i * 4, 40 - i * 12, 1.4, '#ffd98a', 0.7)),
  },
  'off-by-one': {
    colours: ['#15171c', '#15171c', '#c9ff4d'],
    font: sans,
    lines: ['Off by', 'One'],
    picture: repeat(18, (i) =>
      i === 5
        ? box(80, 38, 11, 11, '#c9ff4d', 2)
        : box(9 + (i % 6) * 14.2, 52 + Math.floor(i / 6) * 14.2, 11, 11, '#394050', 2),
    ),
  },
  'deep-water': {
    colours: ['#d7e9ea', '#7fb4bd', '#07283a'],
    font: sans,
    lines: ['DEEP', 'WATER'],
    picture:
      '<path d="M58 51h28l-5 9H62zM68 44h9v7h-9z" fill="#d8362a"/>' +
      ['#2f8299', '#1b6480', '#104764', '#07283a']
        .map(
          (fill, i) =>
            `<path d="M${-i * 9} ${59 + i * 10}q10-6 20 0${'t20 0'.repeat(6)}V100H-40" fill="${fill}"/>`,
        )
        .join(''),
  },
  'long-run': {
    colours: ['#d63d27', '#b02a1c', '#fff'],
    font: sans,
    lines: ['The Long', 'Run'],
    picture:
      repeat(5, (i) =>
        line(
          `M-5 ${48 + i * 10}H45a${58 - i * 10} ${58 - i * 10} 0 0 1 ${58 - i * 10} ${58 - i * 10}`,
          '#ffe9df',
          1.4,
        ),
      ) + disc(38, 63, 3.6, '#ffd53d'),
  },
  'b-sides': {
    colours: ['#ffb8d2', '#ff86b3', '#1c1024'],
    font: sans,
    lines: ['B-Sides'],
    picture:
      disc(62, 74, 44, '#1c1024') +
      repeat(
        6,
        (i) => `<circle cx="62" cy="74" r="${20 + i * 4}" fill="none" stroke="#4a3a55" stroke-width=".5"/>`,
      ) +
      disc(62, 74, 14, '#ffd53d') +
      disc(62, 74, 1.8, '#1c1024'),
  },
  'pocket-economics': {
    colours: ['#1f56e0', '#1238a3', '#fff'],
    font: sans,
    lines: ['Pocket', 'Economics'],
    picture: repeat(4, (stack) =>
      repeat(2 + stack * 2, (coin) =>
        box(9 + stack * 21.5, 87 - coin * 6, 18, 4.8, coin % 2 ? '#ffd53d' : '#f7b928', 2.4),
      ),
    ),
  },
  'terrible-advice': {
    colours: ['#ffe03d', '#ffc61a', '#201a12'],
    font: sans,
    lines: ['Terrible', 'Advice'],
    picture:
      disc(64, 70, 25, '#fff') +
      disc(55, 64, 3, '#201a12') +
      disc(73, 62, 4.6, '#201a12') +
      line('M51 80q4-5 8 0t8-1t9-1', '#201a12', 2.6),
  },
  'quiet-hours': {
    colours: ['#c9c0f5', '#fbd9d3', '#33296b'],
    font: serif,
    lines: ['Quiet', 'Hours'],
    picture: repeat(4, (i) => disc(70, 78, 40 - i * 9, '#5b49b8', 0.2)),
  },
  strassen: {
    colours: ['#0f8b8d', '#5cc4b4', '#fff'],
    font: sans,
    lines: ['Straßen', '&amp; Plätze'],
    picture: ['#f9e7c4', '#e4572e', '#17324d', '#ffc145', '#f7f7f2']
      .map((fill, i) => {
        const top = 58 + ((i * 7) % 12);
        return (
          `<path d="M${i * 20} 100V${top}l10-10l10 10V100" fill="${fill}"/>` +
          repeat(6, (n) => box(i * 20 + 4 + (n % 2) * 8, top + 4 + Math.floor(n / 2) * 9, 4, 5, '#0b5d63'))
        );
      })
      .join(''),
  },
  'sound-check': {
    colours: ['#30343f', '#1b1d24', '#fff'],
    font: sans,
    lines: ['Sound', 'Check'],
    picture: repeat(11, (i) =>
      line(
        `M${11 + i * 7.8} ${70 - ((i * 7) % 19)}v${((i * 7) % 19) * 2}`,
        `hsl(${150 + i * 14} 80% 62%)`,
        4,
      ),
    ),
  },
};

const drawn = new Map<Cover, Promise<Buffer>>();

/** A 1400 px JPEG. Shows that a test adds borrow a cover. */
export function artworkOf(slug: string): Promise<Buffer> {
  const cover = covers[slug as ShowSlug] ?? covers['sound-check'];
  if (!drawn.has(cover)) drawn.set(cover, draw(cover));
  return drawn.get(cover)!;
}

function draw({ colours: [top, bottom, ink], font, lines, picture }: Cover): Promise<Buffer> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1400" height="1400" viewBox="0 0 100 100">
<linearGradient id="sky" x2="0" y2="1"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>
${box(0, 0, 100, 100, 'url(#sky)')}${picture}
${lines.map((text, i) => `<text x="8" y="${20 + i * 15}" font-size="15" fill="${ink}" ${font}>${text}</text>`).join('')}
</svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 88 }).toBuffer();
}
