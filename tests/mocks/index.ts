export { chaptersOf, type MockEpisode, type MockShow, type ShowSlug } from './catalogue';
export { startMockServer, type MockServer } from './server';
export { listedShows } from './shows';
export { transcriptLines } from './transcripts';
export { MockWorld } from './world';
