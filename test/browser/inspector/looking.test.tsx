import { createRef, version } from 'react';
import { createRoot } from 'react-dom/client';
import { SparkPin, SparkProxy, SparkScroll, SparkText } from 'spark-scroll-react';
import { SparkPin as CssPin, SparkScroll as Css } from 'spark-scroll-react/css';
import { createSpark as createGsapSpark } from 'spark-scroll-react/gsap';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { expect, test, vi } from 'vitest';
import { byId, frames, opacityOf, scrollTo, until } from '../../support/frames.js';
import { BOX, FADE, mount, Page, watched } from '../../support/page.js';
import { comesToRest, countReads } from '../../support/work.js';
import {
  all,
  button,
  click,
  dragBy,
  enter,
  keys,
  named,
  one,
  opened,
  plotted,
  press,
  texts,
} from './panel.js';

const HAS_SHEETS = CSS.supports('animation-timeline', 'view()') && parseInt(version) >= 19;

async function inspect(children, props = {}) {
  const result = await mount(
    <Page>
      {children}
      <SparkInspector {...props} />
    </Page>,
  );
  await opened();
  return result;
}

const choose = (index) => click(all('[role=option]')[index]);

test('lists the timelines of every instance and of /css, and follows them as they go', async () => {
  const Gsap = createGsapSpark().SparkScroll;
  const page = (hasCss) => (
    <>
      <SparkScroll.div id="main" timeline={FADE} style={BOX} />
      {hasCss && <Css.div id="css" timeline={FADE} style={BOX} />}
      <SparkProxy.div proxyId="unused" />
      <Gsap.div id="gsap" timeline={FADE} style={BOX} />
    </>
  );
  const { rerender } = await inspect(page(true));
  await until(() => all('.name').length === 3);
  expect(texts('.name')).toEqual(['div#main', 'div#css', 'div#gsap']);

  await choose(1);
  expect(keys()).toEqual([
    ['topBottom', 1400],
    ['topTop', 2200],
  ]);
  if (HAS_SHEETS) expect(texts('.drawer')).toEqual(['CSS']);
  else
    await vi.waitFor(
      () => expect(texts('.status p')).toEqual([expect.stringMatching(/^Handed over from CSS, because/)]),
      10_000,
    );

  rerender(
    <Page>
      {page(false)}
      <SparkInspector />
    </Page>,
  );
  await until(() => all('.name').length === 2);
});

test('has a row for each selector, property and action, and draws eases and turns', async () => {
  const timeline: any = {
    topBottom: { opacity: 0, downAddClass: 'seen' },
    topTop: { opacity: [1, 'easeInQuad'] },
    '& p': { topCenter: { x: 0 }, topTop: { x: 10 }, stagger: '50%' },
  };
  await inspect(
    <SparkScroll.div timeline={timeline} style={{ ...BOX, display: 'flex' }}>
      <p /> <p /> <p />
    </SparkScroll.div>,
  );
  expect(texts('.rows [role=group] .label')).toEqual(['element', 'opacity', 'actions', '& p ×3', 'x']);
  expect(texts('.action')).toEqual(['downAddClass']);
  expect(keys().map(([, position]) => position)).toEqual([1200, 2000, 1600, 2000]);
  expect(all('.property')[1].querySelectorAll('path')).toHaveLength(3);

  await scrollTo(1600);
  await frames();
  expect(plotted('opacity')!.value).toBeCloseTo(0.25, 2);
});

test('finds the keys of a pin on /css where the engine does', async () => {
  const timeline = { from: { opacity: 0 }, to: { opacity: 1 } };
  await inspect(
    <>
      <SparkPin length={500} top={20}>
        <SparkScroll.div timeline={timeline} style={BOX} />
      </SparkPin>
      <CssPin length={500} top={20}>
        <Css.div timeline={timeline} style={BOX} />
      </CssPin>
    </>,
  );
  await until(() => all('.name').length === 2);
  expect(keys().flat()).toEqual(['from', 1980, 'to', 2480]);
  await choose(1);
  expect(keys().flat()).toEqual(['from', 2680, 'to', 3180]);
  expect(texts('dd')[1]).toBe('pin <div>');
});

test.each([
  ['the engine', SparkPin, SparkScroll],
  ['/css', CssPin, Css],
])('says that a timeline of %s is off with its pin', async (_, Pin, Scroll) => {
  await inspect(
    <Pin media="(max-width: 1px)">
      <Scroll.div timeline={{ from: { opacity: 0 }, to: { opacity: 1 } }} style={BOX} />
    </Pin>,
  );
  expect(texts('.status p')).toContain('Off: its pin does not hold.');
});

test('shows the timeline of a text on its pieces', async () => {
  await inspect(<SparkText.p timeline={{ ...FADE, stagger: '50%' }}>One two three</SparkText.p>);
  expect(texts('.keys .label')).toEqual(['pieces ×3']);
  await enter('opacity', '0.3');
  await until(() => opacityOf(document.querySelector('[data-spark-piece]')!) === 0.3);
});

test('the playhead follows a panel, and scrolls it when dragged or by key', async () => {
  await inspect(
    <div id="panel" style={{ height: 300, overflow: 'auto' }}>
      <SparkProxy.div id="anchor" proxyId="a" style={{ marginTop: 600, height: 100 }} />
      <SparkScroll.div timeline={FADE} proxy="a" spark={{ container: 'nearest' }} style={{ height: 900 }} />
    </div>,
  );
  expect(texts('dd').slice(1)).toEqual(['proxy <div#anchor>', '<div#panel>']);
  await scrollTo(400, byId('panel'));
  await until(() => one('.head').textContent === '400');
  await dragBy(one('.head'), 100);
  expect(Math.abs(byId('panel').scrollTop - 500)).toBeLessThan(3);
  await press(one('.head'), 'End');
  await press(one('.head'), 'ArrowLeft');
  expect([byId('panel').scrollTop, scrollY]).toEqual([590, 0]);
});

test.each([
  [{ disabled: true }, {}, 'Off: spark.disabled is set.'],
  [{ media: '(max-width: 1px)' }, {}, 'Off: (max-width: 1px) does not match.'],
  [{}, { display: 'none' }, 'Off: its anchor is not displayed.'],
  [{ reducedMotion: 'always' }, {}, 'Held still: motion is reduced, so what moves stays in one place.'],
])('says why nothing moves with %j and %j', async (spark: any, style, remark) => {
  await inspect(
    <SparkScroll.div timeline={{ topBottom: { x: 0 }, topTop: { x: -9 } }} spark={spark} style={style} />,
  );
  expect(texts('.status p')).toEqual([remark]);
});

test('tells the compositor from script', async () => {
  const Scripted = watched({ compositor: false }).SparkScroll;
  await inspect(
    <>
      <SparkScroll.div timeline={FADE} style={BOX} />
      <Scripted.div timeline={FADE} style={BOX} />
    </>,
  );
  await scrollTo(1600);
  await until(() => one('.drawer').textContent === ('ScrollTimeline' in window ? 'compositor' : 'script'));
  await choose(1);
  expect(texts('.drawer')).toEqual(['script']);
});

test('a report leads to its element, and shows text as text', async () => {
  const { SparkScroll } = watched();
  const markup = '<img src="">';
  await inspect(
    <>
      <SparkScroll.div timeline={FADE} style={BOX} />
      <SparkScroll.div id="bad" timeline={{ ...FADE, [markup]: {} }} style={BOX}>
        {markup}
      </SparkScroll.div>
    </>,
  );
  expect(texts('.name')[1]).toBe(`div#bad ${markup}`);
  await click(button('1 report'));
  await click(one('.reports button'));
  expect(byId('bad').getBoundingClientRect().top).toBe(300);
  expect(texts('.status .problem')).toEqual([expect.stringContaining(`"${markup}": unknown key.`)]);
  expect(all('img')).toEqual([]);
});

test('a click picks the timeline of a match, and does nothing else', async () => {
  const onClick = vi.fn();
  await inspect(
    <>
      <SparkScroll.div timeline={FADE} />
      <SparkScroll.div id="host" timeline={{ '& p': FADE } as any} onClick={onClick}>
        <p>
          <b id="inside" />
        </p>
      </SparkScroll.div>
    </>,
  );
  await click(button('Pick'));
  await click(byId('inside'));
  expect(texts('[aria-selected=true] .name')).toEqual(['div#host']);
  expect(onClick).not.toHaveBeenCalled();
  await click(byId('inside'));
  expect(onClick).toHaveBeenCalledOnce();
});

test('changes no layout, starts no measurement, rests on a still page, and leaves nothing', async () => {
  const formula = vi.fn(() => 1000);
  const { SparkScroll } = watched({ formulas: { counted: formula } });
  await mount(
    <Page>
      <SparkScroll.div timeline={{ counted: { opacity: 0 }, topTop: { opacity: 1 } }} style={BOX} />
    </Page>,
  );
  const { scrollWidth, scrollHeight } = document.documentElement;
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  expect(await comesToRest()).toBe(true);
  formula.mockClear();

  root.render(<SparkInspector />);
  await opened();
  await click(button('Options'));
  await click(button('Fold the inspector'));
  expect(all('.panel')).toEqual([]);
  await click(button('Open the inspector'));
  expect(await comesToRest()).toBe(true);
  expect(formula).not.toHaveBeenCalled();
  expect(document.documentElement).toMatchObject({ scrollWidth, scrollHeight });

  root.unmount();
  container.remove();
  expect(document.querySelector('spark-inspector')).toBe(null);
});

test('of 1,000 timelines it renders a few, and a scroll frame reads no more for them', async () => {
  const cards = Array.from({ length: 1000 }, (_, index) => (
    <SparkScroll.div key={index} id={`card-${index}`} timeline={FADE} style={{ height: 2 }} />
  ));
  await inspect(cards);
  expect(texts('header small')).toEqual(['1000 timelines']);
  expect(all('[role=option]').length).toBeLessThan(20);
  await press(named('Timelines'), 'End');
  await until(() => texts('[aria-selected=true] .name')[0] === 'div#card-999');
  await enter('Filter timelines', 'card-777');
  expect(texts('.name')).toEqual(['div#card-777']);

  await scrollTo(10);
  expect(await comesToRest()).toBe(true);
  expect(await countReads(() => scrollTo(20))).toBeLessThan(50);
});

test('inline, it shows only what is in its scope', async () => {
  const scope = createRef<HTMLDivElement>();
  await inspect(
    <>
      <SparkScroll.div timeline={FADE} />
      <SparkScroll.div ref={scope} timeline={{ 5: { x: 0 }, 50: { x: -5 } }} />
    </>,
    { inline: true, scope },
  );
  await frames();
  expect(byId('page').querySelector('spark-inspector')).not.toBe(null);
  expect(keys().flat()).toEqual(['5', 5, '50', 50]);
  expect(all('.list')).toEqual([]);
});

test('in 370px, long names and keys close together are neither cut nor overprinted', async () => {
  const keyframe = (size) => ({ borderBottomLeftRadius: size, backgroundColor: `rgb(${size}, 100, 100)` });
  const timeline = {
    topBottom: keyframe(1),
    'topBottom+8': keyframe(2),
    'topTop-4': keyframe(3),
    topTop: keyframe(4),
  };
  await mount(
    <Page style={{ width: 370 }}>
      <SparkScroll.div timeline={timeline} style={BOX} />
      <SparkInspector inline />
    </Page>,
  );
  await opened();
  const labels = all('.key, .stop > span:not([hidden]), .property .label, .line > span');
  const panel = one('.panel').getBoundingClientRect();
  const rects = labels.map((label) => label.getBoundingClientRect());
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
  const isCut = (label, index) =>
    label.scrollWidth > label.clientWidth + 1 ||
    rects[index].left < panel.left ||
    rects[index].right > panel.right;
  const isCovered = (_, index) => rects.some((other) => overlap(rects[index], other));
  expect(
    [...labels.filter(isCut), ...labels.filter(isCovered)].map(({ textContent }) => textContent),
  ).toEqual([]);
  expect(all('.key')).toHaveLength(4);
});
