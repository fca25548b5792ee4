import { initially, key, ownedBy, required, type Migration } from './columns';

export const imports: Migration = async (schema) => {
  await schema
    .createTable('imports')
    .addColumn('id', 'text', key)
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('createdAt', 'bigint', required)
    .execute();
  await schema.createIndex('importsByListener').on('imports').column('listenerId').execute();

  await schema
    .createTable('importEntries')
    .addColumn('importId', 'text', ownedBy('imports'))
    .addColumn('position', 'integer', required)
    .addColumn('url', 'text', required)
    .addColumn('title', 'text', required)
    .addColumn('state', 'text', initially('waiting'))
    .addColumn('error', 'text')
    .addColumn('leaseUntil', 'bigint', initially(0))
    .addColumn('attempts', 'integer', initially(0))
    .addPrimaryKeyConstraint('importEntriesKey', ['importId', 'position'])
    .execute();
  await schema
    .createIndex('importEntriesByState')
    .on('importEntries')
    .columns(['state', 'position'])
    .execute();
};
