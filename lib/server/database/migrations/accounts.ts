import { key, ownedBy, required, unique, type Migration } from './columns';

export const accounts: Migration = async (schema, engine) => {
  // better-auth writes its four tables with each engine's own types.
  const time = engine === 'postgres' ? 'timestamptz' : 'text';
  const flag = engine === 'postgres' ? 'boolean' : 'integer';
  const table = (name: string) =>
    schema
      .createTable(name)
      .addColumn('id', 'text', key)
      .addColumn('createdAt', time, required)
      .addColumn('updatedAt', time, required);

  await table('listeners')
    .addColumn('name', 'text', required)
    .addColumn('email', 'text', unique)
    .addColumn('emailVerified', flag, required)
    .addColumn('image', 'text')
    .addColumn('isAnonymous', flag)
    .execute();

  await table('sessions')
    .addColumn('userId', 'text', ownedBy('listeners'))
    .addColumn('token', 'text', unique)
    .addColumn('expiresAt', time, required)
    .addColumn('ipAddress', 'text')
    .addColumn('userAgent', 'text')
    .execute();
  await schema.createIndex('sessionsByListener').on('sessions').column('userId').execute();

  await table('credentials')
    .addColumn('userId', 'text', ownedBy('listeners'))
    .addColumn('accountId', 'text', required)
    .addColumn('providerId', 'text', required)
    .addColumn('password', 'text')
    .addColumn('accessToken', 'text')
    .addColumn('refreshToken', 'text')
    .addColumn('idToken', 'text')
    .addColumn('accessTokenExpiresAt', time)
    .addColumn('refreshTokenExpiresAt', time)
    .addColumn('scope', 'text')
    .execute();
  await schema.createIndex('credentialsByListener').on('credentials').column('userId').execute();

  await table('verifications')
    .addColumn('identifier', 'text', required)
    .addColumn('value', 'text', required)
    .addColumn('expiresAt', time, required)
    .execute();
  await schema.createIndex('verificationsByIdentifier').on('verifications').column('identifier').execute();

  await schema
    .createTable('secrets')
    .addColumn('name', 'text', key)
    .addColumn('value', 'text', required)
    .execute();

  await schema
    .createTable('attempts')
    .addColumn('key', 'text', key)
    .addColumn('count', 'integer', required)
    .addColumn('resetsAt', 'bigint', required)
    .execute();
};
