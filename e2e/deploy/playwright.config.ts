import { defineConfig } from '@playwright/test';
import flows from '../../playwright.config';
import { phone } from '../support/browser';

// These checks need PostgreSQL, nginx or the npm registry, so they are not part of `npm test`.
export default defineConfig({
  ...flows,
  testDir: '.',
  testMatch: '*.check.ts',
  globalSetup: '../support/global-setup.ts',
  timeout: 120_000,
  outputDir: '../../test-results/deploy',
  reporter: [['list'], ['json', { outputFile: '../../test-results/reports/deploy.json' }]],
  projects: [{ name: 'deploy', use: phone }],
});
