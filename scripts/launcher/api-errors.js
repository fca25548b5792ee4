/**
 * Gives the API's error shape to the two mistakes that Next answers before any route runs: a path that
 * can't be decoded (a 500 in plain text), and a method that the route lacks (a 405 with no body).
 * @param {import('node:http').RequestListener} handle
 * @returns {import('node:http').RequestListener}
 */
export function withApiErrors(handle) {
  return (request, response) => {
    const [path = ''] = (request.url ?? '').split('?', 1);
    if (!path.startsWith('/api/')) return handle(request, response);

    const end = response.end.bind(response);
    /** @param {string} message */
    function refuse(message) {
      response.setHeader('content-type', 'application/json');
      return end(JSON.stringify({ error: { code: 'invalid_request', message } }));
    }
    if (!canDecode(path)) {
      response.statusCode = 400;
      return refuse('The path has a "%" that starts no valid escape.');
    }
    /** @param {Parameters<typeof end>} rest */
    const endOrExplain = (...rest) =>
      response.statusCode === 405 && !response.headersSent
        ? refuse(`This route does not take ${request.method}.`)
        : end(...rest);
    return handle(request, Object.assign(response, { end: endOrExplain }));
  };
}

/** @param {string} path */
function canDecode(path) {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
