const json = { 'content-type': 'application/json' };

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

    if (!canDecode(path)) {
      return response.writeHead(400, json).end(refusal('The path has a "%" that starts no valid escape.'));
    }

    // Next's compression writes the head before it ends the answer, so both steps are wrapped.
    const writeHead = response.writeHead.bind(response);
    const end = response.end.bind(response);
    /** @param {Parameters<typeof writeHead>} given */
    const typedHead = (...given) => (given[0] === 405 ? writeHead(405, json) : writeHead(...given));
    /** @param {Parameters<typeof end>} given */
    const explainedEnd = (...given) =>
      response.statusCode === 405
        ? end(refusal(`This route does not take ${request.method}.`))
        : end(...given);
    return handle(request, Object.assign(response, { writeHead: typedHead, end: explainedEnd }));
  };
}

/** @param {string} message */
function refusal(message) {
  return JSON.stringify({ error: { code: 'invalid_request', message } });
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
