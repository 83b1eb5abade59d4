import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { SparkPin } from 'spark-scroll-react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frames } from '../../../support/frames.js';
import { ANIMATORS, FADE, Page, watched } from '../../../support/page.js';

/** Lists what has been started and not yet stopped. */
function ledger() {
  const open = new Map<string, unknown>();
  const ids = new Map<unknown, number>();
  const id = (value: unknown) => ids.get(value) ?? ids.set(value, ids.size).get(value);
  // Not vi.spyOn, whose record of calls would keep the elements alive.
  const patch = (owner: any, name: string, note: (self: any, args: any[], result: any) => void) => {
    const real = owner[name];
    owner[name] = function (this: unknown, ...args: unknown[]) {
      const result = real.apply(this, args);
      note(this, args, result);
      return result;
    };
    onTestFinished(() => void (owner[name] = real));
  };
  patch(
    EventTarget.prototype,
    'addEventListener',
    (_, [type, listener, options]) => options?.passive && open.set(`${type} ${id(listener)}`, 1),
  );
  patch(EventTarget.prototype, 'removeEventListener', (_, [type, listener]) =>
    open.delete(`${type} ${id(listener)}`),
  );
  for (const { prototype, name } of [ResizeObserver, MutationObserver]) {
    patch(prototype, 'observe', (self) => open.set(`${name} ${id(self)}`, 1));
    patch(prototype, 'disconnect', (self) => open.delete(`${name} ${id(self)}`));
  }
  patch(window, 'setInterval', (_, __, timer) => open.set(`interval ${timer}`, 1));
  patch(window, 'clearInterval', (_, [timer]) => open.delete(`interval ${timer}`));
  return () => (ids.clear(), [...open.keys()]);
}

const OPTIONS = [
  {},
  { smooth: 500 },
  { duration: 500, delay: 500 },
  { snap: true },
  { media: '(min-width: 1px)', markers: true },
];

test.each(ANIMATORS)(
  '200 rounds of 100 elements leave nothing behind, with the %s animator',
  async (_, create) => {
    const { SparkScroll, errors } = watched({ invalidateAutomatically: 1000 }, create);
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    onTestFinished(() => (root.unmount(), container.remove()));
    const show = (children?: any) => flushSync(() => root.render(<Page at={700}>{children}</Page>));
    show();
    await frames();

    const stillOpen = ledger();
    const elements: WeakRef<Element>[] = [];
    const note = (element: Element | null) => void (element && elements.push(new WeakRef(element)));
    for (let round = 0; round < 200; round++) {
      const cards = Array.from({ length: 100 }, (_, index) => (
        <SparkScroll
          key={index}
          ref={note}
          style={{ height: 5 }}
          timeline={FADE}
          spark={OPTIONS[index < 5 ? index : 0]}
        />
      ));
      show([
        cards.slice(0, 90),
        <SparkPin key="pin" length={9}>
          {cards.slice(90)}
        </SparkPin>,
      ]);
      window.scrollTo(0, round % 2 ? 0 : 300);
      window.dispatchEvent(new Event('scroll'));
      if (round % 20 === 0) await frames(1);
      show();
    }
    show();
    expect([stillOpen(), document.getAnimations(), errors]).toEqual([[], [], []]);

    const frame = window.requestAnimationFrame.bind(window);
    const wait = window.setTimeout.bind(window);
    await frames(5);
    const started = [
      vi.spyOn(window, 'requestAnimationFrame'),
      vi.spyOn(window, 'scrollTo'),
      vi.spyOn(Element.prototype, 'scrollTo'),
    ];
    for (let index = 0; index < 20; index++) await new Promise(frame);
    expect(started.flatMap((spy) => spy.mock.calls)).toEqual([]);

    for (let attempt = 0; attempt < 20 && elements.some((element) => element.deref()); attempt++) {
      await new Promise((resolve) => wait(resolve, 20));
      await (globalThis as any).gc({ type: 'major', execution: 'async' });
    }
    expect([elements.length, elements.filter((element) => element.deref()).length]).toEqual([20_000, 0]);
  },
  240_000,
);
