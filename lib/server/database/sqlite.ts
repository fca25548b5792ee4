import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import {
  CompiledQuery,
  Kysely,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Dialect,
  type SqliteDatabase,
  type SqliteDialectConfig,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';
import { migrate } from './migrate';
import { isDatabaseOutage } from './outage';
import { storable } from './storable';

const cachedStatements = 300;
const longestCachedSql = 4000;

export function sqliteFileIn(dataDir: string): string {
  return join(/* turbopackIgnore: true */ dataDir, 'tabcast.db');
}

export function sqliteDialect(dataDir: string): Dialect {
  return dialectOf(async () => {
    const database = await open(dataDir);
    try {
      await migrate(new Kysely({ dialect: dialectOf(database) }), 'sqlite');
    } catch (error) {
      database.close();
      throw error;
    }
    return database;
  });
}

/** Takes the write lock at once: a deferred transaction fails, without waiting, if another process wrote first. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

function dialectOf(database: SqliteDialectConfig['database']): Dialect {
  return Object.assign(new SqliteDialect({ database }), {
    createDriver: () => new ImmediateDriver({ database }),
  });
}

async function open(dataDir: string): Promise<SqliteDatabase> {
  const file = sqliteFileIn(dataDir);
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  // It holds secrets and private feeds' addresses. SQLite gives its side files the same mode.
  closeSync(openSync(file, 'a', 0o600));
  const handle = new Libsql(file);
  handle.exec('pragma busy_timeout = 10000');
  await enableWriteAheadLog(handle);
  handle.exec('pragma synchronous = full; pragma foreign_keys = on; pragma cache_size = -16000');

  const statements = new Map<string, SqliteStatement>();
  return {
    close: () => {
      statements.clear();
      // libsql keeps the file open until its statements are collected, so fold the log in now.
      handle.exec('pragma wal_checkpoint(truncate)');
      handle.close();
    },
    get inTransaction() {
      return handle.inTransaction;
    },
    prepare(sql) {
      const statement = statements.get(sql) ?? prepare(handle, sql);
      if (statements.size >= cachedStatements) statements.clear();
      if (sql.length <= longestCachedSql) statements.set(sql, statement);
      return statement;
    },
  };
}

/** Changing the journal mode ignores the busy timeout, so two first starts can collide here. */
async function enableWriteAheadLog(handle: Libsql.Database): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      handle.exec('pragma journal_mode = wal');
      return;
    } catch (error) {
      if (attempt === 100 || !isDatabaseOutage(error)) throw error;
      await pause(50);
    }
  }
}

function prepare(handle: Libsql.Database, sql: string): SqliteStatement {
  const statement = handle.prepare(sql);
  return {
    reader: statement.reader,
    all: (parameters) => statement.all(parameters.map(storable)),
    run: (parameters) => statement.run(parameters.map(storable)),
    iterate: (parameters) => statement.iterate(parameters.map(storable)),
  };
}
