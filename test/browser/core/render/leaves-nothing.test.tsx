// An element with random CSS of its own, and a reveal that ends on its own values, ends as a twin that was never animated.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, opacity, Page } from '../../../support/page.js';
import { css, DRAWERS, placeOf, soon } from '../../../support/scroll.js';

const maybe = (...values: any[]) => fc.constantFrom(undefined, ...values);
const randomGuest = fc.record({
  parts: fc.record({ x: maybe(30, '-50%'), y: maybe(12, '-50%'), rotate: maybe(20), scale: maybe(0.9) }),
  style: fc.record({
    translate: maybe('-50% -50%', '8px 5px'),
    rotate: maybe('10deg'),
    scale: maybe('1.2'),
    transition: maybe('all 100s', 'opacity 100s, transform 50s ease-in 1s', 'var(--slow)'),
    opacity: maybe('0.6'),
    background: maybe('var(--card)'),
    padding: maybe('var(--gap)'),
    position: maybe('relative'),
  }),
  inline: fc.boolean(),
  names: fc.subarray(['x', 'y', 'rotate', 'scale', 'backgroundColor', 'paddingTop']),
  spark: fc.constantFrom({}, { once: true }, { duration: 20 }, { smooth: 20 }),
});
const GUESTS = fc.sample(randomGuest, { seed: 20261221, numRuns: 40 });

function ownStyle({ parts: { x = 0, y = 0, rotate, scale }, style }: any) {
  const length = (value: any) => (typeof value === 'number' ? `${value}px` : value);
  const transform = [
    (x || y) && `translate(${length(x)}, ${length(y)})`,
    rotate && `rotate(${rotate}deg)`,
    scale && `scale(${scale})`,
  ];
  const all = { ...style, transform: transform.filter(Boolean).join(' ') };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

function reveal({ parts, style, names }: any) {
  // Centring by -50% stays under a timeline in px, so there the element's own value is 0.
  const offset = (value: any) => (typeof value === 'number' ? value : 0);
  // A part that a single property sets too has no one value to end on, so it is left alone.
  const isShifted = style.translate === '8px 5px';
  const values = {
    x: !isShifted && [-60, offset(parts.x)],
    y: !isShifted && [40, offset(parts.y)],
    rotate: !style.rotate && [-15, parts.rotate ?? 0],
    scale: !style.scale && [0.5, parts.scale ?? 1],
    backgroundColor: ['red', style.background ? '#010203' : 'transparent'],
    paddingTop: [30, style.padding ? 7 : 0],
    opacity: [0, Number(style.opacity ?? 1)],
  };
  const named = [...names, 'opacity'].filter((name) => values[name]);
  const keyframe = (end: number) => Object.fromEntries(named.map((name) => [name, values[name][end]]));
  return { 1200: keyframe(0), 1600: keyframe(1) };
}

function Guest({ Tag, id, index, ...props }: any) {
  const guest = GUESTS[index]!;
  const style = ownStyle(guest);
  return (
    <div style={{ position: 'absolute', top: 2000, left: 400, width: 200 }}>
      <Tag id={id} {...(guest.inline ? { style } : { className: `own${index}` })} {...props}>
        <div id={`${id} flow`} style={{ height: 60, margin: 10 }} />
        <div id={`${id} fixed`} style={{ position: 'fixed', top: 5, left: 5, width: '10%', height: 9 }} />
        {/* In an element that is not positioned, an absolute child stays put, where the twin's would not. */}
        <div
          id={`${id} absolute`}
          style={{ position: style.position && 'absolute', right: 0, width: 9 } as any}
        />
      </Tag>
    </div>
  );
}

function lookOf(id: string) {
  const computed = getComputedStyle(byId(id));
  const places = ['', ' flow', ' fixed', ' absolute'].map((part) => [
    `place${part}`,
    placeOf(id + part)
      .map((length) => length.toFixed(1))
      .join(),
  ]);
  return Object.fromEntries([
    ...[...computed].map((name) => [name, computed.getPropertyValue(name)]),
    ...places,
  ]);
}

function expectTwins() {
  GUESTS.forEach((guest, index) => {
    const [seen, twin] = [lookOf(`box${index}`), lookOf(`twin${index}`)];
    const unlike = Object.keys(seen).filter((name) => seen[name] !== twin[name]);
    const differences = unlike.map((name) => `${name}: ${seen[name]}, not ${twin[name]}`);
    expect(differences.join('; '), JSON.stringify(guest)).toBe('');
  });
}

test.each(DRAWERS)('drawn by %s, an unmounted timeline leaves nothing behind', async (_, { SparkScroll }) => {
  const declarations = (guest: any) => Object.entries(ownStyle(guest)).map((pair) => pair.join(':'));
  css(':root { --card: #010203; --gap: 7px; --slow: all 100s }');
  css(GUESTS.map((guest, index) => `.own${index} { ${declarations(guest).join(';')} }`).join('\n'));
  const ui = (disabled: boolean) => (
    <Page>
      {GUESTS.map((guest, index) => (
        <div key={index}>
          <Guest
            Tag={SparkScroll}
            id={`box${index}`}
            index={index}
            timeline={reveal(guest)}
            spark={{ ...guest.spark, disabled }}
          />
          <Guest Tag="div" id={`twin${index}`} index={index} />
        </div>
      ))}
    </Page>
  );
  const { rerender } = await mount(ui(false));
  expect(GUESTS.map((_, index) => opacity(`box${index}`))).toEqual(GUESTS.map(() => 0));
  await scrollTo(1400);
  await scrollTo(1900);
  await soon(expectTwins, 10);

  await scrollTo(1000);
  await scrollTo(1400);
  rerender(ui(true));
  await frames();
  expectTwins();
});
