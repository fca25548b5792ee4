import { db } from '../database';

export interface ExportedImportEntry {
  importedAt: Date;
  title: string;
  /** Kept only until the show is added. */
  url: string | null;
  state: string;
  error: string | null;
}

/** Every show of the listener's imports. One that failed or still waits is stored nowhere else. */
export async function exportImports(listenerId: string): Promise<ExportedImportEntry[]> {
  const entries = await db()
    .selectFrom('imports')
    .innerJoin('importEntries', 'importEntries.importId', 'imports.id')
    .select(['createdAt', 'title', 'url', 'state', 'error'])
    .where('listenerId', '=', listenerId)
    .orderBy('createdAt')
    .orderBy('id')
    .orderBy('position')
    .execute();
  return entries.map(({ createdAt, url, ...entry }) => ({
    ...entry,
    importedAt: new Date(createdAt),
    url: url || null,
  }));
}
