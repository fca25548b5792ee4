export type { ShowSlug } from './catalogue';
export { startMockServer, type MockServer } from './server';
export { listedShows } from './shows';
export { MockWorld } from './world';
