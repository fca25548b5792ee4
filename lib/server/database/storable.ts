/** PostgreSQL refuses NUL in text and SQLite cuts the text off there, so neither is given one. */
export function storable(parameter: unknown): unknown {
  return typeof parameter === 'string' && parameter.includes('\0')
    ? parameter.replaceAll('\0', '')
    : parameter;
}
