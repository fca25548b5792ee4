import dynamic from 'next/dynamic';
import { preloadable, type ScreenComponents } from '@/components/navigation';
import type { AppRoutes, RouteName } from '@/lib/routes';
import { MissingScreen } from './missing-screen';

const pending = (): null => null;

/** One component for each route. Each is a chunk of its own, so a link loads only what it shows. */
// prettier-ignore
export const screens: ScreenComponents<AppRoutes> = {
  home: pending,
  search: pending,
  library: pending,
  settings: pending,
  queue: dynamic(() => import('@/components/player/queue-screen').then((m) => preloadable(m.QueueScreen))),
  downloads: dynamic(() => import('@/components/offline/downloads-screen').then((m) => preloadable(m.DownloadsScreen))),
  server: pending,
  pinned: pending,
  show: pending,
  episode: pending,
  artwork: pending,
  favourites: pending,
  history: pending,
  player: dynamic(() => import('@/components/player/player-screen').then((m) => preloadable(m.PlayerScreen))),
  'show-playback': dynamic(() => import('@/components/player/show-playback-screen').then((m) => preloadable(m.ShowPlaybackScreen))),
  add: pending,
  import: pending,
  'import-choose': pending,
  'import-progress': pending,
  welcome: pending,
  interests: pending,
  suggestions: pending,
  appearance: dynamic(() => import('@/components/preferences/appearance-screen').then((m) => preloadable(m.AppearanceScreen))),
  language: dynamic(() => import('@/components/preferences/language-screen').then((m) => preloadable(m.LanguageScreen))),
  tabs: dynamic(() => import('@/components/preferences/tabs-screen').then((m) => preloadable(m.TabsScreen))),
  playback: dynamic(() => import('@/components/player/playback-screen').then((m) => preloadable(m.PlaybackScreen))),
  shortcuts: dynamic(() => import('@/components/preferences/shortcuts-screen').then((m) => preloadable(m.ShortcutsScreen))),
  inspector: dynamic(() => import('@/components/preferences/inspector-screen').then((m) => preloadable(m.InspectorScreen))),
  'sign-in': pending,
  register: pending,
  'forgot-password': pending,
  'reset-password': pending,
  'verify-email': pending,
  profile: pending,
  privacy: pending,
  password: pending,
  missing: MissingScreen,
};

/** What is a tap away from anywhere. The rest, such as the inspector, loads when it is opened. */
export const preloadedScreens: readonly RouteName[] = [
  'home',
  'search',
  'library',
  'settings',
  'show',
  'episode',
  'add',
  'player',
  'queue',
];
