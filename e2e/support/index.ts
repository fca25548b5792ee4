export { expect } from '@playwright/test';
export { freePort, type AppServer } from './app-server';
export { desktop, hydrated, phone, visit } from './browser';
export { test } from './fixtures';
export type { FollowedEpisode, FollowedShow } from './library';
export { expectSound, playEpisode } from './sound';
