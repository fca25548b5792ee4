import type { NextConfig } from 'next';
import { stampWorker } from './lib/offline/stamp-worker';

const config: NextConfig = {
  poweredByHeader: false,
  compiler: { runAfterProductionCompile: stampWorker },
  // Every client gets the title and Open Graph tags in <head>, not streamed in after the body.
  htmlLimitedBots: /.*/,
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icons/icon-192.png' }],
  serverExternalPackages: ['libsql', 'pg', 'sharp'],
  // The server reads the built-in show from disk, and Vercel ships a function only the files it is told of.
  outputFileTracingIncludes: { '/**': ['./public/built-in/*'] },
  // `npm run typecheck` does this, so a listener's first `npm start` does not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
