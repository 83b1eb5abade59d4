import { render } from '@testing-library/react';
import fc from 'fast-check';
import { hydrateRoot } from 'react-dom/client';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as Server from '../../../src/entries/css-server.js';
import { piecesOf } from '../../../src/text/pieces.js';
import { byId, frames, opacityOf, scrollTo, until } from '../../support/frames.js';
import { mount, Page } from '../../support/page.js';
import { HOISTS, settled, showHtml } from '../css/support.js';
import { furthestMove, Split, textsOf } from './support.js';

const pieces = () => piecesOf(byId('text'));
const isShown = (piece) => opacityOf(piece) === 1;

/** The text of each piece, with a + before those that are new elements. */
const marked = (now, before) =>
  now.map((piece) => (before.includes(piece) ? '' : '+') + piece.textContent).join(' ');

describe.each([
  ['the main entry', Main.SparkText as any],
  ['/css', Css.SparkText as any],
  ['/css in a Server Component', Server.SparkText as any],
])('on %s', (_, Text) => {
  const timed = (children, spark, stagger = 60) => (
    <Page at={spark.autoplay ? 0 : 2000}>
      <Text.p
        id="text"
        timeline={{ from: { opacity: 0, y: 20 }, to: 'own', stagger }}
        spark={{ duration: 200, ...spark }}
      >
        {children}
      </Text.p>
    </Page>
  );

  test('words keep their elements when text is appended, inserted, removed or replaced', () => {
    const ui = (text) => timed([text, <b key="b">bold</b>, ' end'], { autoplay: true });
    const { rerender } = render(ui('we have 41 stars '));
    for (const [text, expected] of [
      ['we have 42 stars ', 'we have 42 stars bold end'],
      ['we had 42 stars ', 'we +had 42 stars bold end'],
      ['now we have 42 big stars ', '+now we +have 42 +big stars bold end'],
      ['we have stars ', 'we have stars bold end'],
      ['we have stars and more ', 'we have stars +and +more bold end'],
    ]) {
      const before = pieces();
      rerender(ui(text));
      expect(marked(pieces(), before)).toBe(expected);
    }
  });

  test.each([
    ['an entrance', { autoplay: true }],
    ['a reveal that plays once', { trigger: 'topCenter', once: true }],
    ['a reveal that goes back', { trigger: 'topCenter' }],
  ])('after %s, only new words enter, staggered among themselves', async (_, spark: any) => {
    const { rerender } = await mount(timed('a b c d e f', spark, 150));
    await settled();
    if (!spark.autoplay) await scrollTo(1700);
    await until(() => pieces().every(isShown));
    const old = pieces();
    rerender(timed('new a b c d e f one two', spark, 150));
    const fresh = pieces().filter((piece) => !old.includes(piece));
    await frames(1);
    const seen: number[][] = [];
    await until(() => {
      seen.push(fresh.map(opacityOf));
      expect(old.map(opacityOf)).toEqual([1, 1, 1, 1, 1, 1]);
      return fresh.every(isShown);
    });
    expect(seen[0][2]).toBeLessThan(1);
    expect(seen.filter(([first, second, third]) => first < second || second < third)).toEqual([]);
    // One turn apart, the second is under way before the first has ended. By their places they would be seven apart.
    expect(seen.filter(([first, second]) => first === 1 && second === 0)).toEqual([]);
    expect(seen.some(([first, , third]) => first > third)).toBe(true);
    if (spark.autoplay || spark.once) return;
    await scrollTo(0);
    await until(() => pieces().every((piece) => opacityOf(piece) === 0));
  });

  test('words that come before the trigger take their places in the order', async () => {
    const spark = { trigger: 'topCenter', once: true };
    const { rerender } = await mount(timed('b d', spark));
    await settled();
    rerender(timed('a b c d e', spark));
    await settled();
    expect(pieces().map(opacityOf)).toEqual([0, 0, 0, 0, 0]);
    await scrollTo(1700);
    await until(() => {
      const opacities = pieces().map(opacityOf);
      expect(opacities).toEqual([...opacities].sort((a, b) => b - a));
      return pieces().every(isShown);
    });
  });

  test.each(['word', 'letter'])('by %s, a counter stays readable while it runs', async (by) => {
    const ui = (count) => (
      <Text.p
        id="text"
        by={by}
        timeline={{ from: { opacity: 0, y: 20 }, to: 'own' }}
        spark={{ duration: 200, autoplay: true }}
      >
        {count} of <b>${(count + 1).toLocaleString('en')}</b>
      </Text.p>
    );
    const { rerender } = await mount(ui(997));
    await settled();
    await until(() => pieces().every(isShown));
    for (let count = 998; count < 1003; count++) {
      rerender(ui(count));
      await frames(1);
      expect(pieces().filter((piece) => !isShown(piece))).toEqual([]);
    }
    expect(textsOf(pieces()).join('')).toBe('1002of$1,003');
  });

  test.each([{ y: 0 }, {}])(
    'with a keyframe of %o, any edits leave each word in its place',
    async (keyframe) => {
      const words = fc.array(fc.constantFrom('a', 'the', '42', 'two\nlines', '*big', '*new idea'), {
        maxLength: 4,
      });
      const edit = fc.tuple(fc.nat(6), fc.nat(2), words);
      const style = { margin: 0, font: '20px/30px monospace', width: 200 };
      function ui(list: string[]) {
        const children = list.flatMap((word, at) => [
          word[0] === '*' ? <em key={at}>{word.slice(1)}</em> : word,
          ' ',
        ]);
        return (
          <>
            <p style={style}>{children}</p>
            <Text.p style={style} timeline={{ 0: { opacity: 0.5, ...keyframe }, 100: 'own' }}>
              {children}
            </Text.p>
          </>
        );
      }
      const property = fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 5 }), async (edits) => {
        let list: string[] = [];
        const { container, rerender, unmount } = render(ui(list));
        for (const [at, removed, added] of edits) {
          const [plain, split] = container.querySelectorAll('p');
          await rerender(ui((list = list.toSpliced(at, removed, ...added))));
          // WebKit rounds the top of a box to a pixel. A lost space is 12px.
          expect(furthestMove(plain, split)).toBeLessThan(2);
        }
        unmount();
      });
      await fc.assert(property, { seed: 33, numRuns: 8, endOnFailure: true });
    },
  );

  test('a message that streams in never dims a word', async () => {
    const words = 'The words of an answer come in one by one'.split(' ');
    const ui = (count) => timed(words.slice(0, count).join(' '), { autoplay: true });
    const { rerender } = await mount(ui(0));
    const highest = new Map<Element, number>();
    const look = () =>
      pieces().every((piece) => {
        expect(opacityOf(piece)).toBeGreaterThanOrEqual((highest.get(piece) ?? 0) - 0.02);
        return highest.set(piece, opacityOf(piece));
      });
    for (let count = 1; count <= words.length; count++) {
      rerender(ui(count));
      for (let frame = 0; frame < 3; frame++) await frames(1).then(look);
    }
    await until(() => look() && pieces().every(isShown));
    expect(highest.size).toBe(words.length);
  });
});

describe.each([
  ['the main entry', Main.SparkText as any],
  ['/css', Css.SparkText as any],
])('when a tag comes or goes, on %s', (_, Text) => {
  test('no word of a reveal enters again, and all still go back', async () => {
    const ui = (children) => (
      <Page>
        <Text.p
          id="text"
          timeline={{ from: { opacity: 0, y: 20 }, to: 'own', stagger: 10 }}
          spark={{ duration: 100, trigger: 'topCenter' }}
        >
          {children}
        </Text.p>
      </Page>
    );
    const { rerender } = await mount(ui('the a b the c'));
    await settled();
    await scrollTo(1700);
    await until(() => pieces().every(isShown));
    for (const children of [
      ['the ', <b key="b">a</b>, ' b the c'],
      [<i key="i">the a b</i>, ' the c'],
      ['the a b the c'],
    ]) {
      rerender(ui(children));
      for (let frame = 0; frame < 3; frame++) {
        await frames(1);
        expect(pieces().map(opacityOf)).toEqual([1, 1, 1, 1, 1]);
      }
    }
    await scrollTo(0);
    await until(() => pieces().every((piece) => opacityOf(piece) === 0));
  });

  test('a letter that moves into it goes on from where it was', async () => {
    const ui = (children) => (
      <Text.p
        id="text"
        by="letter"
        timeline={{ from: { opacity: 0 }, to: 'own', stagger: 200 }}
        spark={{ duration: 20_000, autoplay: true }}
      >
        {children}
      </Text.p>
    );
    const { rerender } = await mount(ui('a b c'));
    await settled();
    await until(() => opacityOf(pieces()[2]) > 0.005);
    const before = pieces().map(opacityOf);
    rerender(ui(['a ', <b key="b">b new</b>, ' c']));
    await frames(1);
    const [a, b, fresh, ...rest] = pieces().map(opacityOf);
    const c = rest.at(-1)!;
    expect([a, b, c].filter((opacity, at) => opacity < before[at])).toEqual([]);
    expect([a > b, b > c, c > fresh, a < 1]).toEqual([true, true, true, true]);
  });

  test('Markdown that streams in never dims a word', async () => {
    const steps = [
      '<p>Read the **whole</p>',
      '<p>Read the **whole man</p>',
      '<p>Read the <strong>whole manual</strong> or [the docs](https://exa</p>',
      '<p>Read the <strong>whole manual</strong> or <a href="#a">the docs</a> now</p>',
      '<h2>Read the <strong>whole manual</strong> or <a href="#a">the docs</a> now</h2>\n<ul>\n<li>one</li>\n</ul>',
    ];
    const ui = (__html) => (
      <Text.div
        id="text"
        timeline={{ from: { opacity: 0, y: 20 }, to: 'own', stagger: 10 }}
        spark={{ duration: 30, autoplay: true }}
        dangerouslySetInnerHTML={{ __html }}
      />
    );
    const { rerender } = await mount(ui(''));
    for (const html of steps) {
      const count = pieces().length;
      rerender(ui(html));
      await frames(1);
      await until(() => {
        expect(pieces().slice(0, count).map(opacityOf)).toEqual(Array(count).fill(1));
        return pieces().every(isShown);
      });
    }
    expect(textsOf(pieces()).join(' ')).toBe('Read the whole manual or the docs now one');
  });
});

test.each(['word', 'letter'])('by %s, a word that grows at the end of a stream keeps its element', (by) => {
  const { container, rerender } = render(<Split by={by}>a b</Split>);
  const before = piecesOf(container.firstElementChild!);
  rerender(<Split by={by}>a bc, b</Split>);
  expect(marked(piecesOf(container.firstElementChild!), before)).toBe(
    by === 'word' ? 'a bc, +b' : 'a b +c +, +b',
  );
});

test('when a tag comes or goes, the longer side and all other tags keep their elements', () => {
  const { container, rerender } = render(<Split html="a b c d e <i>f</i> g" />);
  for (const [html, expected] of [
    ['a <b>b</b> c d e <i>f</i> g', '+a +b c d e f g'],
    ['a b c d e <i>f</i> g', '+a +b c d e f g'],
    ['a b c <b>d</b> e <i>f</i> g', 'a b c +d +e f g'],
  ]) {
    const before = piecesOf(container.firstElementChild!);
    rerender(<Split html={html} />);
    expect(marked(piecesOf(container.firstElementChild!), before)).toBe(expected);
  }
});

test('words keep their elements when a fragment comes around them', () => {
  const { container, rerender } = render(<Split>a b</Split>);
  const before = piecesOf(container.firstElementChild!);
  rerender(
    <Split>
      <>
        a b <b>c</b>
      </>
    </Split>,
  );
  expect(marked(piecesOf(container.firstElementChild!), before)).toBe('a b +c');
});

const wordsOf = (host) => [...host.querySelectorAll('[data-spark-piece]')];

/** The length of a longest common subsequence. */
function common(a: string[], b: string[]) {
  let row = Array(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    b.forEach((other, at) => next.push(item === other ? row[at] + 1 : Math.max(next[at], row[at + 1])));
    row = next;
  }
  return row.at(-1);
}

test('after any edits the markup is that of a fresh mount, and as many words stay as can', () => {
  const words = fc.array(fc.constantFrom('a', 'the', 'cat', '42'), { maxLength: 90, size: 'max' });
  const edit = fc.tuple(fc.nat(200), fc.nat(4), words);
  fc.assert(
    fc.property(words, fc.array(edit, { minLength: 1, maxLength: 4 }), (first, edits) => {
      let list = first;
      const { container, rerender, unmount } = render(<Split>{list.join(' ')}</Split>);
      for (const [at, removed, added] of edits) {
        const [before, listBefore] = [wordsOf(container), list];
        list = list.toSpliced(at, removed, ...added);
        rerender(<Split>{list.join(' ')}</Split>);
        const now = wordsOf(container);
        expect(container.querySelector('p')!.textContent).toBe(list.join(' '));
        expect(now.map((piece) => piece.style.getPropertyValue('--spark-i'))).toEqual(
          list.map((_, at) => `${at}`),
        );
        expect(now.filter((piece) => piece.hasAttribute('data-spark-unspaced'))).toEqual(now.slice(0, 1));
        expect(now.filter((piece) => before.includes(piece)).length).toBe(common(listBefore, list));
      }
      unmount();
    }),
    { seed: 33, numRuns: 25 },
  );
});

test.runIf(HOISTS)('a Japanese entrance on /css keeps its pieces through hydration', async () => {
  const ui = (
    <Css.SparkText.h1
      id="text"
      timeline={{ from: { opacity: 0 }, to: 'own' }}
      spark={{ duration: 50, autoplay: true }}
    >
      東京の天気
    </Css.SparkText.h1>
  );
  const holder = await showHtml(ui);
  await until(() => pieces().every(isShown));
  const before = pieces();
  const root = hydrateRoot(holder, ui);
  onTestFinished(() => root.unmount());
  await until(() => byId('text').hasAttribute('data-spark-checked'));
  await frames();
  expect([marked(pieces(), before), pieces().every(isShown)]).toEqual([textsOf(before).join(' '), true]);
});
