export interface Difference {
  file: string;
  field: string;
  expected: unknown;
  found: unknown;
}

/** The fields on which two records disagree. A field that `expected` leaves undefined is not compared. */
export function compare(
  file: string,
  expected: Record<string, unknown>,
  found: Record<string, unknown>,
): Difference[] {
  return Object.entries(expected)
    .filter(([field, value]) => value !== undefined && JSON.stringify(value) !== JSON.stringify(found[field]))
    .map(([field, value]) => ({ file, field, expected: value, found: found[field] }));
}
