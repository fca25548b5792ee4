import { moveToPostgres } from '@/lib/server/database/move';
import { settings } from '@/lib/server/settings';

const { dataDir, databaseUrl } = settings();
if (!databaseUrl)
  throw new Error('Set DATABASE_URL to the PostgreSQL database that the library should move into.');

const { listeners, shows, episodes } = await moveToPostgres(dataDir, databaseUrl);
console.log(`Copied ${listeners} listeners, ${shows} shows and ${episodes} episodes from ${dataDir}.`);
console.log('Start Tabcast with this DATABASE_URL. The SQLite file was kept, and is no longer used.');
