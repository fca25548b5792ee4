export { toApiError } from './answers';
export { readBytes } from './body';
export { clientAddressOf, originOf } from './origin';
export { limitRate } from './rate-limit';
export { route, type RouteContext } from './route';
