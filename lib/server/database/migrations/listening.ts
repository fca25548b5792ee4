import { initially, ownedBy, type Migration } from './columns';

export const listening: Migration = async (schema) => {
  await schema
    .createTable('episodeStates')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('episodeId', 'text', ownedBy('episodes'))
    .addColumn('positionSeconds', 'double precision', initially(0))
    .addColumn('positionAt', 'bigint', initially(0))
    .addColumn('played', 'integer', initially(0))
    .addColumn('playedAt', 'bigint', initially(0))
    .addColumn('favourite', 'integer', initially(0))
    .addColumn('favouriteAt', 'bigint', initially(0))
    .addColumn('listenedAt', 'bigint')
    .addPrimaryKeyConstraint('episodeStatesKey', ['listenerId', 'episodeId'])
    .execute();
  const index = (name: string) => schema.createIndex(name).on('episodeStates');
  await index('statesByEpisode').column('episodeId').execute();
  await index('statesByListening').columns(['listenerId', 'listenedAt', 'episodeId']).execute();
  await index('statesByFavourite').columns(['listenerId', 'favourite', 'favouriteAt', 'episodeId']).execute();
};
