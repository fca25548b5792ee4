import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { sanitiseNotes } from '@/lib/feeds/notes';
import { plainText } from '@/lib/feeds/plain-text';

const link = (href, text) =>
  `<a href="${href}" target="_blank" rel="noopener noreferrer nofollow">${text}</a>`;

test.each([
  ['formatting', '<p class="x">A <b>b</b><br/><em>c</em></p>', '<p>A <b>b</b><br><em>c</em></p>'],
  ['headings, below the screen’s own', '<h1 id="x">A</h1>', '<h3>A</h3>'],
  ['unclosed tags, closed', '<ul><li>A<li><b>B', '<ul><li>A</li><li><b>B</b></li></ul>'],
  ['no stray end tags', '</div></main>A', 'A'],
  ['no scripts or styles', '<p onclick="x()">A<script>x()</script><style>p{}</style></p>', '<p>A</p>'],
  ['no images, frames or forms', '<p>A<img src="x"><iframe src="x"></iframe><input></p>', '<p>A</p>'],
  ['no script links', '<a href=" java&#9;script:x()">A</a>', 'A'],
  ['relative links', '<a href="/2?a=1&b=2">A</a>', link('https://show.example/2?a=1&amp;b=2', 'A')],
  ['line breaks of plain text', 'A < B\nC\n\nD &amp; E', '<p>A &lt; B<br>C</p><p>D &amp; E</p>'],
  [
    'bare addresses',
    'See https://a.example/x.',
    `<p>See ${link('https://a.example/x', 'https://a.example/x')}.</p>`,
  ],
])('notes keep %s', (_, notes, html) => {
  expect(sanitiseNotes(notes, 'https://show.example/')).toBe(html);
});

test('whatever the notes, the result is balanced and holds only formatting and web links', () => {
  const pieces = fc.constantFrom(
    ...['<p>', '</p>', '<a href="', '<a href=https://a.example/', '">', '</a>', 'javascript:x()', '<script>'],
    ...['</script>', '<svg>', '<img src=x onerror=x()>', '<!--', '-->', '<', '>', '"', '&lt;', 'text', '<b'],
    ...[' onclick=x() ', '<textarea>', '<![CDATA[', '</div>', '<br>', '</br>', 'https://a.example/"x'],
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), (parts) => {
      new Parser({
        onopentag(name, { href, target, rel, ...others }) {
          expect(['p', 'a', 'b', 'br', 'div']).toContain(name);
          expect(others).toEqual({});
          if (name === 'a') expect(href).toMatch(/^https?:\/\//);
        },
        onclosetag: (name, implied) => expect(implied).toBe(name === 'br'),
      }).end(sanitiseNotes(parts.join('')).replaceAll('<p>', '<div>').replaceAll('</p>', '</div>'));
    }),
    { seed: 1, numRuns: 2_000 },
  );
});

test('endless nesting is cut short, and still balanced', () => {
  expect(sanitiseNotes(`<p>A${'<b>'.repeat(60_000)}`)).toBe(
    `<p>A${'<b>'.repeat(39)}${'</b>'.repeat(39)}</p>`,
  );
});

test('plain text has the words alone, and is not cut inside a character', () => {
  expect(plainText('<p>A <b>b</b>c</p><p>D &amp; E</p><script>x()</script>')).toBe('A bc D & E');
  expect(plainText('ab🎧🎧', 4)).toBe('ab…');
});
