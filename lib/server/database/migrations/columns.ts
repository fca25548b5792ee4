import type { ColumnBuilderCallback, QueryExecutorProvider, SchemaModule } from 'kysely';
import type { Engine } from '../tables';

/**
 * Both engines share these types: `text` (JSON too), `integer` (flags too, as 0 or 1),
 * `bigint` (times, as milliseconds since 1970) and `double precision`.
 */
export type Migration = (
  schema: SchemaModule,
  engine: Engine,
  executor: QueryExecutorProvider,
) => Promise<void>;

export const key: ColumnBuilderCallback = (column) => column.primaryKey().notNull();
export const required: ColumnBuilderCallback = (column) => column.notNull();
export const unique: ColumnBuilderCallback = (column) => column.notNull().unique();

export function initially(value: string | number): ColumnBuilderCallback {
  return (column) => column.notNull().defaultTo(value);
}

/** The row is deleted with its owner. */
export function ownedBy(table: string): ColumnBuilderCallback {
  return (column) => column.notNull().references(`${table}.id`).onDelete('cascade');
}
