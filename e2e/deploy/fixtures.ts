import { test as base } from '../support';
import { startPostgres, type Postgres } from './postgres';

export const test = base.extend<{ postgres: Postgres }>({
  postgres: async ({}, use) => {
    const postgres = await startPostgres();
    await use(postgres);
    postgres.dispose();
  },
});
