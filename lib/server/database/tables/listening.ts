import type { Generated } from 'kysely';
import type { Flag, Time } from './columns';

/** Each value has the time of its last change, so that a late write never replaces a newer one. */
export interface EpisodeStatesTable {
  listenerId: string;
  episodeId: string;
  positionSeconds: Generated<number>;
  positionAt: Generated<Time>;
  played: Generated<Flag>;
  playedAt: Generated<Time>;
  favourite: Generated<Flag>;
  favouriteAt: Generated<Time>;
  /** When it last played, or null if it is not in the history. */
  listenedAt: Time | null;
}

export interface ListeningTables {
  episodeStates: EpisodeStatesTable;
}
