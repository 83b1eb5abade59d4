import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, test, vi } from 'vitest';
import { namedCharacters } from '../../../src/text/entities.js';
import { parseHtml } from '../../../src/text/parse-html.js';
import { piecesOf } from '../../../src/text/pieces.js';
import { byId, opacityOf, scrollTo } from '../../support/frames.js';
import { FADE, mount, Page } from '../../support/page.js';
import { settled } from '../css/support.js';
import { textsOf } from './support.js';

const IN_TURN = { ...FADE, stagger: '100%' };

function collectErrors() {
  const errors: string[] = [];
  vi.spyOn(console, 'error').mockImplementation((error) => errors.push(String(error)));
  return errors;
}

describe.each([
  ['the main entry', Main.SparkText as any],
  ['/css', Css.SparkText as any],
])('on %s', (_, Text) => {
  const fromCms = (__html: string) => (
    <Page>
      <Text.h2 id="text" style={{ margin: 0 }} timeline={IN_TURN} dangerouslySetInnerHTML={{ __html }} />
    </Page>
  );

  test('the inline markup of a CMS is split', async () => {
    const errors = collectErrors();
    await mount(
      fromCms('Q&amp;A <a href="/a?b=1&amp;c" class="x" style="font-size: 9px;">it&#8217;s</a><br>on'),
    );
    await settled();
    await scrollTo(1600);
    const pieces = piecesOf(byId('text'));
    expect(textsOf(pieces)).toEqual(['Q&A', 'it’s', 'on']);
    expect(pieces.map(opacityOf)).toEqual([1, expect.closeTo(0.5, 1), 0]);
    const link = byId('text').querySelector('a')!;
    expect([link.search, link.className, link.style.fontSize, errors]).toEqual(['?b=1&c', 'x', '9px', []]);
  });

  test('the blocks of Markdown are split, and stay siblings', async () => {
    const errors = collectErrors();
    const __html =
      '<h3>One</h3>\n<ul>\n<li><p>two</p>\n<ol start="3">\n<li>three</li>\n</ol>\n</li>\n</ul>\n<hr>\n';
    await mount(
      <Page>
        <Text.div id="text" timeline={IN_TURN} dangerouslySetInnerHTML={{ __html }} />
      </Page>,
    );
    const text = byId('text');
    expect([textsOf(piecesOf(text)), errors]).toEqual([['One', 'two', 'three', ''], []]);
    expect(text.querySelectorAll('h3 + ul > li:only-child > p + ol')).toHaveLength(1);
  });

  test('other markup is left to the browser, animated whole and reported, and may come and go', async () => {
    const errors = collectErrors();
    const { rerender } = await mount(fromCms('one two'));
    rerender(fromCms('<dl><dt>one</dt></dl>'));
    await settled();
    await scrollTo(1600);
    expect([byId('text').innerHTML, opacityOf(byId('text'))]).toEqual([
      '<dl><dt>one</dt></dl>',
      expect.closeTo(0.5, 1),
    ]);
    expect(errors).toEqual([expect.stringContaining('"dangerouslySetInnerHTML": has "<dl>"')]);
    rerender(fromCms('one two'));
    await settled();
    expect([byId('text'), ...piecesOf(byId('text'))].map(opacityOf)).toEqual([1, 1, 0]);
  });

  test('text in an SVG is animated whole and reported', async () => {
    const errors = collectErrors();
    await mount(
      <Page>
        <svg>
          <Text.text id="text" y={20} timeline={{ 0: { opacity: 0 }, 100: { opacity: 1 }, stagger: '10%' }}>
            one two
          </Text.text>
        </svg>
      </Page>,
    );
    await settled();
    await scrollTo(50);
    expect(byId('text').getBoundingClientRect().width).toBeGreaterThan(20);
    expect([opacityOf(byId('text')), errors]).toEqual([0.5, [expect.stringContaining('<text> cannot hold')]]);
  });

  test('a host that takes no children stays', async () => {
    const errors = collectErrors();
    await mount(<Text.input id="text" timeline={FADE} />);
    expect([byId('text').localName, errors]).toEqual(['input', [expect.stringContaining('cannot hold')]]);
  });

  test.runIf(import.meta.env.REACT_MAJOR !== '18')(
    'a <title> among the children sets the title',
    async () => {
      await mount(
        <Text id="text" timeline={FADE}>
          <title>Our own title</title>one
        </Text>,
      );
      expect([document.title, textsOf(piecesOf(byId('text')))]).toEqual(['Our own title', ['one']]);
    },
  );
});

test('each named character is the one that the browser reads', () => {
  const html = [...namedCharacters().keys()].map((name) => `&${name};`).join('');
  const { textContent } = Object.assign(document.createElement('p'), { innerHTML: html });
  expect(parseHtml(html, 'p')).toEqual({ children: [textContent] });
});

test('a table and a task list are read, unless a browser would repair them', () => {
  const table =
    '<table><thead><tr><th align="left">a</th></tr></thead><tbody><tr><td><b>b</b></td></tr></tbody></table>';
  const task = '<ul><li><input checked="" disabled="" type="checkbox"> c</li></ul>';
  const parsed: any = parseHtml(table.replace(/(<\/?t(able|head|body|r)>)(?!$)/g, '$1\n') + task, 'div');
  expect(renderToStaticMarkup(<>{parsed.children}</>)).toBe(
    `${table}<ul><li><input type="checkbox" disabled="" checked=""/> c</li></ul>`,
  );
  const repaired = [
    '<table><tr></tr></table>',
    '<table>a</table>',
    '<table><b></b></table>',
    '<td></td>',
    '<p><table></table></p>',
    '<input type="checkbox">',
  ];
  expect(repaired.filter((html) => !('refused' in parseHtml(html, 'div')))).toEqual([]);
});

test('accents and a bare ampersand do not keep markup from being split', () => {
  expect(parseHtml('Caf&eacute; R&D', 'p')).toEqual({ children: ['Café R&D'] });
});

test('markup that is not refused gives the elements that the browser makes of it', () => {
  const scrap = fc.constantFrom(
    ...[
      'a',
      ' ',
      '\r\n',
      '&',
      '&amp;',
      '&copy',
      '&#169;',
      '&#x2019;',
      '&#150;',
      '&#0;',
      '&toString;',
      '&eacute;',
      '&eacute',
      '&notit;',
      '&AMP',
      '&T',
      '&hellip',
      ';',
      '<',
      '>',
      '"',
    ],
    ...[
      '<br>',
      '<BR />',
      '</br>',
      '<b>',
      '</b>',
      '<i/>',
      '</i>',
      '<p>',
      '</p>',
      '<!--',
      '<img src="">',
      '<hr>',
    ],
  );
  const tag = fc.constantFrom(
    'b',
    'EM',
    'p',
    'h2',
    'ol start="2"',
    'li',
    'blockquote',
    'pre',
    'a',
    'a href="?a&amp;b"',
    "span class='>' class='b'",
    'i onclick="a"',
  );
  const { markup } = fc.letrec((tie) => ({
    markup: fc
      .array(fc.oneof({ depthSize: 'small' }, scrap, tie('element')), { maxLength: 3 })
      .map((parts) => parts.join('')),
    element: fc.tuple(tag, tie('markup')).map(([tag, inside]) => `<${tag}>${inside}</${tag.split(' ')[0]}>`),
  }));
  const normalised = (html: string) =>
    Object.assign(document.createElement('template'), { innerHTML: html }).innerHTML;
  let accepted = 0;
  fc.assert(
    fc.property(markup, (html: string) => {
      const parsed = parseHtml(html, 'div');
      if ('refused' in parsed) return;
      accepted++;
      expect(html).not.toMatch(/<[^>]*onclick|<img/);
      expect(normalised(renderToStaticMarkup(<>{parsed.children}</>))).toBe(normalised(html));
    }),
    { seed: 33, numRuns: 1500 },
  );
  expect(accepted).toBeGreaterThan(200);
});
