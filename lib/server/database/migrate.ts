import { sql, type Kysely } from 'kysely';
import { migrations } from './migrations';
import type { Engine } from './tables';

const advisoryLock = 7_412_001;

/**
 * Applies the missing migrations in one transaction, under a lock that instances starting together
 * wait for. Kysely's own migrator has neither on SQLite.
 */
export async function migrate(
  database: Kysely<{ migrations: { name: string; appliedAt: number } }>,
  engine: Engine,
): Promise<void> {
  await database.transaction().execute(async (transaction) => {
    if (engine === 'postgres') await sql`select pg_advisory_xact_lock(${advisoryLock})`.execute(transaction);
    await transaction.schema
      .createTable('migrations')
      .ifNotExists()
      .addColumn('name', 'text', (column) => column.primaryKey())
      .addColumn('appliedAt', 'bigint', (column) => column.notNull())
      .execute();
    const applied = await transaction.selectFrom('migrations').select('name').execute();
    for (const [name, apply] of Object.entries(migrations)) {
      if (applied.some((row) => row.name === name)) continue;
      await apply(transaction.schema, engine, transaction);
      await transaction.insertInto('migrations').values({ name, appliedAt: Date.now() }).execute();
    }
  });
}
