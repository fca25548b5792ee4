import next from 'eslint-config-next/core-web-vitals';
import nextTypeScript from 'eslint-config-next/typescript';

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const upwards = {
  regex: '^(@/|(\\.\\./)+)(app|tests|e2e|scripts|bench)/',
  message: 'Imports run one way: app → components → lib.',
};
const components = { regex: '^(@/|(\\.\\./)+)components/', message: upwards.message };
const server = { regex: '^@/lib/server/', message: 'Components reach the server through the API.' };
const appCode = {
  regex: '^(@/(?!lib/navigation$)|\\.\\./|next-intl)',
  message: 'The navigation kit imports no app code.',
};
const frameworks = { regex: '^(react|next|nuqs)', message: 'lib/navigation is pure TypeScript.' };

const config = [
  { ignores: ['.next', '**/next-env.d.ts', 'test-results', 'playwright-report', '**/.next'] },
  ...next,
  ...nextTypeScript,
  {
    rules: {
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Artwork is resized by our own route, and links move the navigator rather than Next's router.
      '@next/next/no-img-element': 'off',
      '@next/next/no-html-link-for-pages': 'off',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['tests/**', 'e2e/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['e2e/**', 'tests/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  forbid(['components/**'], upwards, server),
  forbid(['lib/**'], upwards, components),
  forbid(['components/navigation/**'], appCode),
  forbid(['lib/navigation/**'], appCode, frameworks),
];

export default config;
