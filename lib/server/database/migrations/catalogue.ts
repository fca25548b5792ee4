import { sql } from 'kysely';
import { initially, key, ownedBy, required, unique, type Migration } from './columns';

export const catalogue: Migration = async (schema) => {
  await schema
    .createTable('shows')
    .addColumn('id', 'text', key)
    .addColumn('feedKey', 'text', unique)
    .addColumn('movedKey', 'text')
    .addColumn('feedUrl', 'text', required)
    .addColumn('secretAddress', 'integer', initially(0))
    .addColumn('directoryId', 'text')
    .addColumn('private', 'integer', initially(0))
    .addColumn('title', 'text', required)
    .addColumn('sortTitle', 'text', required)
    .addColumn('author', 'text')
    .addColumn('imageUrl', 'text')
    .addColumn('websiteUrl', 'text')
    .addColumn('language', 'text')
    .addColumn('categories', 'text', initially('[]'))
    .addColumn('explicit', 'integer', initially(0))
    .addColumn('serial', 'integer', initially(0))
    .addColumn('episodeCount', 'integer', initially(0))
    .addColumn('latestEpisodeAt', 'bigint')
    .addColumn('createdAt', 'bigint', required)
    .addColumn('etag', 'text')
    .addColumn('lastModified', 'text')
    .addColumn('checkedAt', 'bigint')
    .addColumn('refreshedAt', 'bigint')
    .addColumn('nextRefreshAt', 'bigint', initially(0))
    .addColumn('retryAt', 'bigint', initially(0))
    .addColumn('leaseUntil', 'bigint', initially(0))
    .addColumn('leaseHolder', 'text')
    .addColumn('failures', 'integer', initially(0))
    .addColumn('problem', 'text')
    .addColumn('summary', 'text', initially(''))
    .addColumn('description', 'text', initially(''))
    .execute();
  await schema.createIndex('showsByDirectoryId').on('shows').column('directoryId').execute();
  await schema.createIndex('showsByMovedKey').on('shows').column('movedKey').execute();
  await schema.createIndex('showsByNextRefresh').on('shows').column('nextRefreshAt').execute();

  // The long texts come last, so that SQLite reads a list's rows without their overflow pages.
  await schema
    .createTable('episodes')
    .addColumn('id', 'text', key)
    .addColumn('showId', 'text', ownedBy('shows'))
    .addColumn('guid', 'text')
    .addColumn('title', 'text', required)
    .addColumn('audioUrl', 'text', required)
    .addColumn('audioType', 'text')
    .addColumn('audioBytes', 'bigint')
    .addColumn('durationSeconds', 'double precision')
    .addColumn('publishedAt', 'bigint')
    .addColumn('season', 'integer')
    .addColumn('number', 'double precision')
    .addColumn('type', 'text', initially('full'))
    .addColumn('explicit', 'integer', initially(0))
    .addColumn('imageUrl', 'text')
    .addColumn('websiteUrl', 'text')
    .addColumn('sortAt', 'bigint', required)
    .addColumn('position', 'integer', initially(0))
    .addColumn('serialRank', 'double precision', required)
    .addColumn('createdAt', 'bigint', required)
    .addColumn('announce', 'integer', initially(0))
    .addColumn('summary', 'text', initially(''))
    .addColumn('searchText', 'text', required)
    .addColumn('chaptersUrl', 'text')
    .addColumn('transcripts', 'text')
    .addColumn('chapters', 'text')
    .addColumn('notes', 'text', initially(''))
    .execute();
  await schema
    .createIndex('episodesByDate')
    .on('episodes')
    .columns(['showId', 'sortAt', 'position', 'id'])
    .execute();
  await schema
    .createIndex('episodesInSeries')
    .on('episodes')
    .columns(['showId', 'serialRank', 'sortAt', 'position', 'id'])
    .execute();
  await schema
    .createIndex('episodesToAnnounce')
    .on('episodes')
    .column('showId')
    .where(sql<boolean>`announce = 1`)
    .execute();

  await schema
    .createTable('artwork')
    .addColumn('source', 'text', required)
    .addColumn('size', 'integer', required)
    .addColumn('expiresAt', 'bigint', required)
    .addColumn('image', 'text')
    .addPrimaryKeyConstraint('artworkKey', ['source', 'size'])
    .execute();
};
