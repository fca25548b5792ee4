import {
  Kysely,
  PostgresDialect,
  PostgresQueryCompiler,
  type Dialect,
  type PostgresDialectConfig,
} from 'kysely';
import pg from 'pg';
import { log } from '../log';
import { migrate } from './migrate';
import { DatabaseOutage } from './outage';
import { storable } from './storable';

export function postgresDialect(url: string): Dialect {
  return dialectOf(async () => {
    const pool = openPool(url);
    try {
      await migrate(new Kysely({ dialect: dialectOf(pool) }), 'postgres');
    } catch (error) {
      await pool.end();
      throw error;
    }
    return pool;
  });
}

class StorableCompiler extends PostgresQueryCompiler {
  protected override addParameter(parameter: unknown): void {
    super.addParameter(storable(parameter));
  }
}

function dialectOf(pool: PostgresDialectConfig['pool']): Dialect {
  return Object.assign(new PostgresDialect({ pool }), { createQueryCompiler: () => new StorableCompiler() });
}

function openPool(connectionString: string) {
  // Times and counts are 64-bit columns whose values all fit a JavaScript number.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    max: 10,
    connectionTimeoutMillis: 5_000,
    query_timeout: 60_000,
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // An unheard 'error' would end the process. The pool drops the connection and opens another when asked.
  pool.on('error', (error) => log.warn('Lost an idle database connection', { reason: error.message }));
  pool.on('connect', (client) => client.on('error', () => undefined));
  return {
    connect: () =>
      pool.connect().catch((cause: unknown) => {
        const reason = cause instanceof Error && cause.message ? cause.message : 'no answer';
        throw new DatabaseOutage(`Could not connect to the database in DATABASE_URL: ${reason}`, { cause });
      }),
    end: () => pool.end(),
  };
}
