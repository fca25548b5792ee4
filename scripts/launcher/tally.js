import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

export const reportFolder = join(root, 'test-results', 'reports');

/**
 * Adds up the JSON reports that Vitest and Playwright have left.
 * @returns {string}
 */
export function tally() {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const name of existsSync(reportFolder) ? readdirSync(reportFolder) : []) {
    const report = JSON.parse(readFileSync(join(reportFolder, name), 'utf8'));
    if (report.stats) {
      total.passed += report.stats.expected;
      total.failed += report.stats.unexpected + report.stats.flaky + report.errors.length;
      total.skipped += report.stats.skipped;
    } else {
      /** @type {{ status: string, assertionResults: { status: string }[] }[]} */
      const files = report.testResults;
      // A file that does not load, or whose setup throws, has failed with no failed test in it.
      const broken = files.filter(
        (file) =>
          file.status === 'failed' && !file.assertionResults.some(({ status }) => status === 'failed'),
      );
      total.passed += report.numPassedTests;
      total.failed += report.numFailedTests + broken.length;
      total.skipped += report.numPendingTests + report.numTodoTests;
    }
  }
  return `${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`;
}
