/** Publishers misspell namespace addresses in case, scheme and version, so these match loosely. */
const USUAL_PREFIXES: [RegExp, string][] = [
  [/itunes\.com\/dtds\/podcast/i, 'itunes'],
  [/podcastindex(\.org\/namespace|-org\/podcast-namespace)/i, 'podcast'],
  [/podlove\.(org|de)\/simple-chapters/i, 'psc'],
  [/search\.yahoo\.com\/mrss|rssboard\.org\/media-rss/i, 'media'],
  [/purl\.org\/rss\/1\.0\/modules\/content/i, 'content'],
  [/purl\.org\/dc\/(elements|terms)/i, 'dc'],
  [/w3\.org\/2005\/atom|purl\.org\/atom\/ns/i, 'atom'],
  [/google\.com\/schemas\/play-podcasts/i, 'googleplay'],
];

/** Maps the prefixes that a document declares to the usual ones. The default namespace is under ''. */
export type Prefixes = ReadonlyMap<string, string>;

export function declarePrefix(inherited: Prefixes, prefix: string, address: string): Prefixes {
  const usual = USUAL_PREFIXES.find(([pattern]) => pattern.test(address))?.[1];
  // Only known namespaces are kept, and few of them, so that copying the map stays cheap.
  if (usual === undefined || inherited.get(prefix) === usual || inherited.size >= 32) return inherited;
  return new Map(inherited).set(prefix, usual);
}

/** `it:duration` becomes `itunes:duration`. An undeclared prefix is taken at its word. */
export function usualName(name: string, prefixes: Prefixes): string {
  const colon = name.indexOf(':');
  const prefix = colon < 0 ? '' : name.slice(0, colon);
  const usual = prefixes.get(prefix);
  return usual === undefined || usual === prefix ? name : `${usual}:${name.slice(colon + 1)}`;
}
