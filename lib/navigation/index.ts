// Routes
export { param, type Codec, type Param, type Params, type ParamValue } from './param';
export {
  defineRoutes,
  resultOf,
  type Destination,
  type DestinationOf,
  type LayerStyle,
  type ParamsOf,
  type Route,
  type RouteName,
  type Routes,
  type StateOf,
  type TabId,
} from './routes';
export { screenPath } from './segments';
export { tabIdOf } from './tabs';

// State
export type { Action } from './actions';
export { NavigationError, type Attempt, type NavigationErrorCode } from './errors';
export { limits } from './limits';
export { createState, reduce } from './reducer';
export {
  allScreens,
  cutTo,
  opaqueLayerIndex,
  pathOf,
  screenInView,
  stackInView,
  tabStacks,
  topOf,
  visibleStacks,
  type Layer,
  type Location,
  type NavigationState,
  type Screen,
  type Stack,
} from './state';

// URLs and links
export { actionForUrl } from './action-for-url';
export { parseUrl, type LinkProblem, type ParsedUrl } from './parse-url';
export { printPath, printShortUrl, printUrl } from './print-url';
export { resolveLink, type LinkOptions, type ResolvedLink } from './resolve-link';
export { printSchemeLink, schemeLinkToUrl } from './scheme-link';

// The navigator
export type { Change, NavigationEvent, Observer } from './events';
export { runGuards, type Guard, type GuardContext, type GuardOutcome, type Verdict } from './guards';
export type { MoveOptions, Moves } from './moves';
export {
  createNavigator,
  type Navigator,
  type NavigatorCore,
  type NavigatorOptions,
  type ObserverToken,
} from './navigator';
export type { Outcome, PresentOutcome } from './outcome';

// What attaches to it
export { createBrowserHistory } from './browser-history';
export type { Clock } from './clock';
export { createDialogs, type DialogButton, type Dialogs, type OpenDialog, type Question } from './dialogs';
export type { HistoryPort } from './history-port';
export { createLogger, formatState, type LogFormat, type Logger } from './logger';
export { createMemoryHistory, type MemoryHistory } from './memory-history';
export { persist } from './persist';
export {
  combineStorages,
  createBrowserStorage,
  createMemoryStorage,
  createWebStorage,
  type NavigationStorage,
} from './storage';
export { createStore, type Store } from './store';
export { syncHistory, type HistoryOptions, type HistorySync } from './sync-history';
