import 'server-only';
import { logLevels } from '../settings/read-settings';

type Level = Exclude<(typeof logLevels)[number], 'off'>;
type Fields = Record<string, unknown>;

/** A private feed's secret can be anywhere in its address, so only the host is ever logged. */
function withoutAddresses(text: string): string {
  return text.replace(/\b((?:https?|postgres(?:ql)?|smtps?):\/\/)(?:[^\s/]*@)?([^\s/?#]*)\S*/gi, '$1$2');
}

function toLoggable(_key: string, value: unknown): unknown {
  if (typeof value === 'string') return withoutAddresses(value);
  if (typeof value === 'bigint') return Number(value);
  if (!(value instanceof Error)) return value;
  const { name, message, stack, cause } = value;
  const code = 'code' in value ? value.code : undefined;
  return { name, code, message, stack, cause: cause instanceof Error ? cause : undefined };
}

function writer(level: Level) {
  return (message: string, fields: Fields = {}): void => {
    // Not through `settings()`: invalid settings have to be logged too.
    const wanted = process.env.TABCAST_LOG_LEVEL?.toLowerCase();
    const threshold = logLevels.find((candidate) => candidate === wanted) ?? 'info';
    if (logLevels.indexOf(level) < logLevels.indexOf(threshold)) return;
    const line = JSON.stringify({ time: new Date().toISOString(), level, message, ...fields }, toLoggable);
    (level === 'error' ? process.stderr : process.stdout).write(`${line}\n`);
  };
}

/** One JSON object a line: `log.warn('Refresh failed', { showId, error })`. */
export const log = {
  debug: writer('debug'),
  info: writer('info'),
  warn: writer('warn'),
  error: writer('error'),
};
