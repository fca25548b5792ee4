import type { Preferences } from '.';

/** The colour of the browser's own chrome, for a system that prefers `scheme`. */
export function themeColour(theme: Preferences['theme'], scheme: 'light' | 'dark'): string {
  return (theme === 'system' ? scheme : theme) === 'dark' ? '#000000' : '#ffffff';
}
