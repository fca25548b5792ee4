import { screenInView, screenPath, type Location } from '@/lib/navigation';
import { routes } from './routes';

/** One address for a screen, however it was reached and whatever its state: its short link. */
export function canonicalPath(location: Location): string {
  const screen = screenInView(location);
  return `/${screenPath(routes, screen.name === 'pinned' ? { ...screen, name: 'show' } : screen)}`;
}
