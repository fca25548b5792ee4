// Runs a command with TEST_DATABASE_URL set to a PostgreSQL server that lasts as long as the command.
import { startPostgres } from '@/e2e/deploy/postgres';
import { fail, run } from './launcher/project.js';

const [command, ...args] = process.argv.slice(2);
if (!command) fail('Usage: tsx scripts/with-postgres.ts <command> [arguments]');

const postgres = await startPostgres();
// Ctrl+C ends the command; this process stays to stop the server.
process.on('SIGINT', () => undefined);
try {
  process.exitCode = run(command, args, { TEST_DATABASE_URL: postgres.url }) ? 0 : 1;
} finally {
  postgres.dispose();
}
