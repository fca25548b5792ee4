import { describe, expect, test } from 'vitest';
import { encode, item, read, rss } from './samples';

const declaration = (label) => (label ? `<?xml version="1.0" encoding="${label}"?>` : '');
const header = (label) => (label ? `text/xml; charset=${label}` : 'text/xml');

describe.each([
  ['utf-8', 'Café 中文 🎧'],
  ['utf-16le', 'Café 中文 🎧'],
  ['utf-16be', 'Café 中文 🎧'],
  ['iso-8859-1', 'Größe des Cafés'],
  ['windows-1252', 'It’s 5 € – café'],
  ['gbk', '中文播客'],
  ['shift_jis', 'ラジオの日'],
])('%s', (encoding, title) => {
  test.each([
    ['declared', encoding, null],
    ['given only in the header', null, encoding],
    ['not given', null, null],
    ['wrongly declared as UTF-8', 'utf-8', null],
    ['wrongly declared as UTF-16', 'utf-16', null],
    ['wrongly declared, and right in the header', 'iso-8859-1', encoding],
    ['declared, and wrongly Latin-1 in the header', encoding, 'iso-8859-1'],
    ['declared, and wrongly UTF-8 in the header', encoding, 'utf-8'],
    ['declared, and wrongly GBK in the header', encoding, 'gbk'],
    ['given by an unknown name', 'x-unheard-of', null],
  ])('%s', async (_, declared, served) => {
    const bytes = encode(`\n${declaration(declared)}${rss(item('a', { title }))}`, encoding);
    expect((await read(bytes, header(served))).episodes[0].title).toBe(title);
  });
});

test.each(['utf-8', 'utf-16le', 'utf-16be'])(
  'a byte-order mark in %s outranks the labels',
  async (encoding) => {
    const bytes = encode(`\uFEFF${declaration('gbk')}${rss([], '<title>Café</title>')}`, encoding);
    expect((await read(bytes, header('iso-8859-1'))).show.title).toBe('Café');
  },
);

test.each(['中文播客，每周更新 🎧', 'Café'])(
  'a Windows-1252 byte in the UTF-8 of %s reads right',
  async (title) => {
    const [before, after] = rss(item('a', { title: `${title} Zo|` })).split('|');
    const bytes = Buffer.concat([Buffer.from(before), Buffer.from([0xeb]), Buffer.from(after)]);
    expect((await read(bytes)).episodes[0].title).toBe(`${title} Zoë`);
  },
);
