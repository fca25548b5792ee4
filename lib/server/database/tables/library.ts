import type { Generated } from 'kysely';
import type { Flag, Time } from './columns';

export interface LibraryTables {
  follows: { listenerId: string; showId: string; followedAt: Time; notify: Generated<Flag> };
  /** Who gave a show's address. They may open it even if it is private, and after unfollowing. */
  showAccess: { listenerId: string; showId: string };
  /** `showIds` is JSON: `string[]`. */
  directoryCache: { key: string; showIds: string; fetchedAt: Time };
}
