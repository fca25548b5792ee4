import { describe, expect, test } from 'vitest';
import { limits } from '@/lib/feeds/limits';
import { readFeed } from '@/lib/feeds/read-feed';
import { fixture, item, read, rss } from './samples';

const clean = fixture('rss.xml');
const titles = async (xml) => (await read(xml)).episodes.map((episode) => episode.title);

test('reads RSS with its extensions', async () => {
  const feed = await read(clean);
  expect(feed.show).toEqual({
    title: 'Café Harbour',
    author: 'Zoë Marlin',
    description: 'Boats & the people who mend them.',
    link: 'https://harbour.example/',
    artworkUrl: 'https://harbour.example/feeds/art/cover.jpg',
    language: 'en-gb',
    categories: ['Leisure', 'Hobbies'],
    explicit: false,
    serial: true,
    blocked: false,
  });
  expect(feed.episodes[0]).toEqual({
    guid: 'harbour-2',
    title: 'Ropes & knots – a señor’s guide',
    audioUrl: 'https://harbour.example/audio/two%20knots.mp3?a=1&copy=2',
    audioType: 'audio/mpeg',
    audioBytes: 1234,
    durationSeconds: 3723,
    publishedAt: Date.UTC(2024, 5, 4, 14, 30),
    notes: '<p>The <b>long</b> version.</p>',
    link: 'https://harbour.example/2',
    artworkUrl: 'https://harbour.example/art/2.jpg',
    season: 1,
    number: 2,
    type: 'full',
    explicit: true,
    chapters: [
      { startSeconds: 0, title: 'Casting off', url: null, imageUrl: null },
      { startSeconds: 62.5, title: 'The bowline', url: 'https://harbour.example/bowline', imageUrl: null },
    ],
    chaptersUrl: 'https://harbour.example/feeds/2/chapters.json',
    transcripts: [{ url: 'https://harbour.example/feeds/2/words.vtt', type: 'text/vtt', language: 'en' }],
  });
  expect(feed.episodes.slice(1)).toMatchObject([
    {
      type: 'bonus',
      audioUrl: 'https://harbour.example/feeds/audio/1.m4a',
      artworkUrl: 'https://harbour.example/feeds/art/1.jpg',
      durationSeconds: 95,
    },
    { type: 'trailer', title: 'Coming ashore', season: 1, publishedAt: Date.UTC(2024, 0, 1, 8) },
  ]);
  expect(feed).toMatchObject({ itemsWithoutAudio: 1, cutOff: false });
});

test('reads Atom', async () => {
  expect(await read(fixture('atom.xml'))).toMatchObject({
    show: {
      title: 'Über das Moor',
      author: 'Jörg Heide',
      description: 'Spaziergänge',
      language: 'de',
      artworkUrl: 'https://moor.example/show/logo.png',
    },
    nextPageUrl: 'https://moor.example/show/page-2.xml',
    episodes: [
      {
        guid: 'urn:moor:1',
        audioUrl: 'https://moor.example/show/1.ogg',
        link: 'https://moor.example/show/1',
        durationSeconds: 754,
        publishedAt: Date.UTC(2024, 2, 1, 8),
        notes: expect.stringContaining('<p>Dicht &amp; <em>grau</em></p>'),
      },
    ],
  });
});

test.each([
  ['blank lines before the declaration', (xml) => `\n\r\n  ${xml}`],
  ['a server’s warning before it', (xml) => `<br /><b>Warning</b>: oops <font>${xml}`],
  ['a bare ampersand', (xml) => xml.replaceAll('&amp;', '&')],
  ['HTML entities', (xml) => xml.replace('é', '&eacute;').replace('–', '&ndash;').replace('’', '&#146;')],
  ['a title escaped twice', (xml) => xml.replace('Ropes &amp;', 'Ropes &amp;amp;')],
  ['undeclared prefixes', (xml) => xml.replace(/ xmlns:\w+="[^"]*"/g, '')],
  ['an unusual prefix', (xml) => xml.replaceAll('itunes:', 'ns0:').replace('xmlns:itunes', 'xmlns:ns0')],
  ['names in another case', (xml) => xml.replaceAll('pubDate', 'PUBDATE').replaceAll(' url=', ' URL=')],
  ['spaces in and around addresses', (xml) => xml.replace('%20', ' ').replaceAll('url="', 'url=" \n')],
  ['control characters', (xml) => xml.replace('Tar', 'T\0a\x0br')],
  ['an enclosure without its slash', (xml) => xml.replace('length="1234"/>', 'length="1234">')],
  ['a missing end of an item', (xml) => xml.replace('</item>', '')],
  ['a missing last tag', (xml) => xml.replace('</rss>', '')],
  ['markup outside CDATA', (xml) => xml.replace('<![CDATA[', '').replace(']]>', '')],
  [
    'entities of its own',
    (xml) => xml.replace('Tar', '&t;').replace('<rss', '<!DOCTYPE rss [<!ENTITY t "Tar">]><rss'),
  ],
])('%s gives the same result as a clean file', async (_, spoil) => {
  expect(spoil(clean)).not.toBe(clean);
  expect(await read(spoil(clean), 'text/html')).toEqual(await read(clean));
});

test('a title stays text', async () => {
  const xml = rss([
    item('a', { title: 'I <3 a < b' }),
    item('b', { title: '&lt;script&gt;x&lt;/script&gt;' }),
  ]);
  expect(await titles(xml)).toEqual(['I <3 a < b', '<script>x</script>']);
});

test('an entity is read wherever it falls in a long document', async () => {
  const notes = 'é&'.repeat(20_000);
  const extra = `<description>${'&eacute;&amp;'.repeat(20_000)}</description>`;
  expect((await read(rss(item('a', { extra })))).episodes[0].notes).toBe(notes);
});

test('only web addresses are kept, and relative ones never inherit a password', async () => {
  const xml = rss([
    item('a', { audio: 'javascript:alert(1)' }),
    item('b', { audio: 'b.mp3', extra: '<link>data:text/html,x</link>' }),
  ]);
  const { episodes } = await readFeed(Buffer.from(xml), { url: 'https://me:secret@host.example/feed' });
  expect(episodes).toMatchObject([{ audioUrl: 'https://host.example/b.mp3', link: null }]);
});

test('a cut-off document gives its whole episodes and says so', async () => {
  const xml = rss([item('a'), item('b')]);
  expect(await read(xml.slice(0, xml.lastIndexOf('</item>')))).toMatchObject({
    cutOff: true,
    episodes: [{ title: 'a' }],
  });
});

describe('within one reading', () => {
  test('different GUIDs are different episodes, whatever else they share', async () => {
    expect(await titles(rss([item('a', { guid: '1' }), item('a', { guid: '2' })]))).toEqual(['a', 'a']);
  });

  test('an item listed twice is one episode', async () => {
    const twice = [item('a'), item('a'), item('b', { guid: null }), item('b', { guid: null })];
    expect(await titles(rss(twice))).toEqual(['a', 'b']);
  });

  test('a GUID used for several episodes loses none of them', async () => {
    expect(await titles(rss([item('a', { guid: 'x' }), item('b', { guid: 'x' })]))).toEqual(['a', 'b']);
  });
});

describe('names the cause', () => {
  const laughs = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join(
    '',
  );
  const many = (count) => Array.from({ length: count }, (_, n) => item(`e${n}`));

  test.each([
    ['nothing', () => ' \n', 'feed_empty'],
    ['a web page', () => '<!DOCTYPE html><html><body>Hello</body></html>', 'feed_is_web_page'],
    ['JSON', () => '{"title":"Show"}', 'feed_invalid'],
    ['a list of shows', () => fixture('shows.opml'), 'feed_is_opml'],
    ['deep nesting', () => rss('<a>'.repeat(limits.xmlDepth)), 'xml_too_complex'],
    ['a flood of elements', () => rss('<a/>'.repeat(limits.xmlParts)), 'xml_too_complex'],
    ['nested entities', () => `<!DOCTYPE rss [<!ENTITY e0 "ha">${laughs}]>${rss('&e9;')}`, 'xml_too_complex'],
    [
      'one large entity, many times',
      () => `<!DOCTYPE rss [<!ENTITY e "${'x'.repeat(50_000)}">]>${rss('&e;'.repeat(50_000))}`,
      'xml_too_complex',
    ],
    [
      'addresses that grow from a long base',
      () => {
        const chapters = `<psc:chapters>${'<psc:chapter start="0" href="x"/>'.repeat(1_000)}</psc:chapters>`;
        const feed = rss(item('a', { extra: chapters }).repeat(20));
        return feed.replace('<channel>', `<channel xml:base="/${'x'.repeat(4_000)}/">`);
      },
      'xml_too_complex',
    ],
    ['too many episodes', () => rss(many(limits.episodes + 1)), 'feed_too_many_episodes'],
  ])('for %s', async (_, body, code) => {
    await expect(read(body())).rejects.toMatchObject({ code });
  });

  test('but reads a feed at the limit', async () => {
    expect((await read(rss(many(limits.episodes)))).episodes).toHaveLength(limits.episodes);
  });
});

test('an external entity is not read', async () => {
  const doctype = `<!DOCTYPE rss [<!ENTITY e SYSTEM "${new URL('fixtures/rss.xml', import.meta.url)}">]>`;
  expect(await titles(doctype + rss(item('a', { title: '&e;' })))).toEqual(['&e;']);
});

test('nested bases are resolved once, and do not grow past the length of an address', async () => {
  const bases = `<group xml:base="${'x'.repeat(1_000)}/">`.repeat(90);
  const started = performance.now();
  const { episodes } = await read(rss([bases, '<item/>'.repeat(2_000), item('a', { audio: 'a.mp3' })]));
  expect(performance.now() - started).toBeLessThan(4_000);
  expect(episodes[0].audioUrl.length).toBeLessThan(limits.addressLength);
});
