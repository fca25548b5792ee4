import 'server-only';

export { builtInShowId } from './built-in';
export { feedKeyOf, showIdsByFeedKey } from './feed-key';
export { openEpisodeFile } from './files';
export { refreshOnDemand } from './refresh';
export { freshenShow, refreshDueShows } from './schedule';
export { seedBuiltInShow } from './seed';
