/** One line of the table. */
export interface Figure {
  what: string;
  measured: string;
  baseline: string;
  ratio: string;
  target: string;
  met: boolean | undefined;
}

type Target = { atMost: number } | { atLeast: number } | undefined;

function percentile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const value = sorted[Math.max(0, Math.ceil(sorted.length * fraction) - 1)];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export const median = (values: number[]): number => percentile(values, 0.5);
export const p95 = (values: number[]): number => percentile(values, 0.95);

function amount(value: number, unit: string): string {
  return `${value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })} ${unit}`.trim();
}

function judge(
  value: number,
  target: Target,
  write: (bound: number) => string,
): Pick<Figure, 'target' | 'met'> {
  if (!target) return { target: '', met: undefined };
  return 'atMost' in target
    ? { target: `≤ ${write(target.atMost)}`, met: value <= target.atMost }
    : { target: `≥ ${write(target.atLeast)}`, met: value >= target.atLeast };
}

/** A figure whose target is a multiple of its baseline. */
export function relative(
  what: string,
  unit: string,
  value: number,
  baseline: [string, number],
  target?: Target,
): Figure {
  return {
    ...absolute(what, unit, value, baseline),
    ...judge(value / baseline[1], target, (bound) => `${bound}×`),
  };
}

/** A figure whose target is in its own unit. */
export function absolute(
  what: string,
  unit: string,
  value: number,
  baseline?: [string, number],
  target?: Target,
): Figure {
  return {
    what,
    measured: amount(value, unit),
    baseline: baseline ? `${amount(baseline[1], unit)} (${baseline[0]})` : '',
    ratio: baseline?.[1] ? `${(value / baseline[1]).toFixed(2)}×` : '',
    ...judge(value, target, (bound) => amount(bound, unit)),
  };
}

/** In Markdown, to be pasted into docs/performance.md. */
export function table(figures: Figure[]): string {
  const head = ['What', 'Measured', 'Baseline', 'Ratio', 'Target', 'Met'];
  const rows = figures.map(({ what, measured, baseline, ratio, target, met }) => [
    what,
    measured,
    baseline,
    ratio,
    target,
    met === undefined ? '' : met ? 'yes' : 'NO',
  ]);
  const widths = head.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
