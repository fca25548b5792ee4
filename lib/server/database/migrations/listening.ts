import { initially, ownedBy, required, type Migration } from './columns';

export const listening: Migration = async (schema) => {
  await schema
    .createTable('episodeStates')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('episodeId', 'text', ownedBy('episodes'))
    .addColumn('positionSeconds', 'double precision', initially(0))
    .addColumn('positionAt', 'bigint', initially(0))
    .addColumn('played', 'integer', initially(0))
    .addColumn('favourite', 'integer', initially(0))
    .addColumn('favouriteAt', 'bigint', initially(0))
    .addColumn('listenedAt', 'bigint')
    .addPrimaryKeyConstraint('episodeStatesKey', ['listenerId', 'episodeId'])
    .execute();
  const index = (name: string) => schema.createIndex(name).on('episodeStates');
  await index('statesByEpisode').column('episodeId').execute();
  await index('statesByListening').columns(['listenerId', 'listenedAt', 'episodeId']).execute();
  await index('statesByFavourite').columns(['listenerId', 'favourite', 'favouriteAt', 'episodeId']).execute();

  await schema
    .createTable('queueEntries')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('episodeId', 'text', ownedBy('episodes'))
    .addColumn('rank', 'integer', required)
    .addPrimaryKeyConstraint('queueEntriesKey', ['listenerId', 'episodeId'])
    .execute();
  await schema.createIndex('queueByEpisode').on('queueEntries').column('episodeId').execute();

  await schema
    .createTable('playbackPreferences')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('speed', 'double precision')
    .addColumn('skipBackSeconds', 'integer')
    .addColumn('skipForwardSeconds', 'integer')
    .addPrimaryKeyConstraint('playbackPreferencesKey', ['listenerId'])
    .execute();

  await schema
    .createTable('showPlayback')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('showId', 'text', ownedBy('shows'))
    .addColumn('speed', 'double precision')
    .addColumn('skipIntroSeconds', 'integer', initially(0))
    .addColumn('skipOutroSeconds', 'integer', initially(0))
    .addPrimaryKeyConstraint('showPlaybackKey', ['listenerId', 'showId'])
    .execute();

  await schema
    .createTable('appliedChanges')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('changeId', 'text', required)
    .addColumn('appliedAt', 'bigint', required)
    .addPrimaryKeyConstraint('appliedChangesKey', ['listenerId', 'changeId'])
    .execute();

  await schema
    .createTable('episodeParts')
    .addColumn('episodeId', 'text', ownedBy('episodes'))
    .addColumn('part', 'text', required)
    .addColumn('sourceHash', 'text', required)
    .addColumn('fetchedAt', 'bigint', required)
    .addColumn('items', 'text', required)
    .addPrimaryKeyConstraint('episodePartsKey', ['episodeId', 'part'])
    .execute();
  await schema.createIndex('partsByAge').on('episodeParts').column('fetchedAt').execute();
};
