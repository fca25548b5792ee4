import 'server-only';
import { singleton } from '../singleton';
import { readSettings, type Settings } from './read-settings';

export { readSettings, SettingsError, type Settings } from './read-settings';

const current = singleton<{ settings?: Settings }>('settings', () => ({}));

/** The validated environment. Throws a `SettingsError` that names each invalid setting. */
export function settings(): Settings {
  return (current.settings ??= readSettings(process.env));
}

/** Makes the next call of `settings` read the environment again. */
export function forgetSettings(): void {
  current.settings = undefined;
}
