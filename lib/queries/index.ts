export { chartsQuery, directorySearchQuery } from './directory';
export { keys } from './keys';
export {
  badgeQuery,
  episodeQuery,
  episodeSearchQuery,
  episodesQuery,
  favouritesQuery,
  historyQuery,
  homeQuery,
  showQuery,
  showsQuery,
} from './library';
export { followShow, refreshShow, unfollowShow } from './mutations';
export { itemsOf, type PagedQuery, type Pages } from './options';
export { sessionQuery } from './session';
export { invalidateLibrary } from './staleness';
export { useEpisode, useShow } from './use-seeded';
