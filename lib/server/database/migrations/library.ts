import { initially, key, ownedBy, required, type Migration } from './columns';

export const library: Migration = async (schema) => {
  await schema
    .createTable('follows')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('showId', 'text', ownedBy('shows'))
    .addColumn('followedAt', 'bigint', required)
    .addColumn('newAfter', 'bigint', initially(0))
    .addPrimaryKeyConstraint('followsKey', ['listenerId', 'showId'])
    .execute();
  await schema.createIndex('followsByShow').on('follows').column('showId').execute();

  await schema
    .createTable('showAccess')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('showId', 'text', ownedBy('shows'))
    .addPrimaryKeyConstraint('showAccessKey', ['listenerId', 'showId'])
    .execute();
  await schema.createIndex('showAccessByShow').on('showAccess').column('showId').execute();

  await schema
    .createTable('showAlerts')
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('showId', 'text', ownedBy('shows'))
    .addColumn('since', 'bigint', required)
    .addPrimaryKeyConstraint('showAlertsKey', ['listenerId', 'showId'])
    .execute();
  await schema.createIndex('showAlertsByShow').on('showAlerts').column('showId').execute();

  await schema
    .createTable('pushSubscriptions')
    .addColumn('endpoint', 'text', key)
    .addColumn('listenerId', 'text', ownedBy('listeners'))
    .addColumn('p256dh', 'text', required)
    .addColumn('auth', 'text', required)
    .addColumn('locale', 'text', required)
    .addColumn('createdAt', 'bigint', required)
    .execute();
  await schema
    .createIndex('pushSubscriptionsByListener')
    .on('pushSubscriptions')
    .column('listenerId')
    .execute();

  await schema
    .createTable('directoryCache')
    .addColumn('key', 'text', key)
    .addColumn('showIds', 'text', required)
    .addColumn('fetchedAt', 'bigint', required)
    .execute();
};
