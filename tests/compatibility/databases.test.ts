import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { db } from '@/lib/server/database';
import { moveToPostgres } from '@/lib/server/database/move';
import { settings } from '@/lib/server/settings';
import { createClient } from '../support/api-client';
import { postgresUrl, setSettings, useTestDatabase } from '../support/database';

useTestDatabase();

const samples = join(import.meta.dirname, 'databases');

// Later versions may add fields and tables. If one of these fails, a listener's data or someone's program breaks.
describe.each(readdirSync(samples))('the database of version %s', (version) => {
  const sample = JSON.parse(readFileSync(join(samples, version, 'answers.json'), 'utf8'));
  beforeEach(() =>
    copyFileSync(join(samples, version, 'tabcast.db'), join(settings().dataDir, 'tabcast.db')),
  );

  async function expectWhole() {
    for (const [table, count] of Object.entries(sample.rows)) {
      expect(await db().selectFrom(table).selectAll().execute(), table).toHaveLength(count);
    }
    for (const { caller, path, status, body, contains = [] } of sample.answers) {
      const answer = await createClient({ cookie: sample.cookies[caller] }).get(path);
      expect(answer, `${path} for ${caller}`).toMatchObject({ status, ...(body && { body }) });
      for (const text of contains) expect(answer.text).toContain(text);
    }
    const client = createClient();
    await client.post('/api/account/sign-in', { email: sample.email, password: sample.password });
    expect(
      (await client.put(`/api/progress/${sample.episodeId}`, { positionSeconds: 90 })).body,
    ).toMatchObject({ positionSeconds: 90 });
    expect((await client.get('/api/shows')).body.items).toHaveLength(2);
  }

  it('opens whole, with the same answers, cookies and passwords', async () => {
    setSettings({ DATABASE_URL: '' });
    await expectWhole();
  });

  it.runIf(postgresUrl)('moves whole into PostgreSQL, but not over another library', async () => {
    const move = () => moveToPostgres(settings().dataDir, settings().databaseUrl);
    expect(await move()).toMatchObject(sample.rows);
    await expectWhole();
    await expect(move()).rejects.toThrow('already has listeners');
  });
});
