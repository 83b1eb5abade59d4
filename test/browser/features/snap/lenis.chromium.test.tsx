// The real Lenis under real wheel input, which only Chromium's provider can send.
import Lenis from 'lenis';
import { SparkScroll, update, useScrollProgress } from 'spark-scroll-react';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, until } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { pointAway } from '../../../support/pointer.js';

isolateFeature('snap', { alsoUses: ['progress-hooks'] });

afterEach(pointAway);

describe.each([
  { autoRaf: true, updates: false },
  { autoRaf: true, updates: true },
  { autoRaf: false, updates: false },
  { autoRaf: false, updates: true },
])('Lenis with %o', ({ autoRaf, updates }) => {
  async function start(snap: boolean | object = false) {
    let progress: any;
    function Steps() {
      progress = useScrollProgress({ range: [0, 4000] });
      return <SparkScroll timeline={{ 0: 0, 800: 0, 1600: 0 }} spark={{ snap }} />;
    }
    await mount(
      <Page at={0}>
        <div id="box" style={{ position: 'sticky', top: 0, height: 400 }} />
        <Steps />
      </Page>,
    );
    const lenis = new Lenis({ autoRaf });
    let request = 0;
    const loop = (time: number) => {
      lenis.raf(time);
      request = requestAnimationFrame(loop);
    };
    if (!autoRaf) request = requestAnimationFrame(loop);
    if (updates) lenis.on('scroll', update);

    /** Every position that the page has had. */
    const path: number[] = [];
    const note = () => path.push(scrollY);
    addEventListener('scroll', note);
    onTestFinished(() => {
      cancelAnimationFrame(request);
      removeEventListener('scroll', note);
      lenis.destroy();
    });
    async function expectToArrive(position: number) {
      await until(() => scrollY === position);
      await frames(5);
      expect([scrollY, lenis.targetScroll]).toEqual([position, position]);
      expect(path).toEqual(path.toSorted((a, b) => a - b));
    }
    return { lenis, progress, expectToArrive };
  }

  test('snap lands after a wheel notch, and never goes back on the way', async () => {
    const { expectToArrive } = await start({ duration: 100 });
    await userEvent.wheel(byId('box'), { delta: { y: 100 } });
    await expectToArrive(800);
  });

  const ways = updates === autoRaf ? [{ behavior: 'smooth' }] : [{ duration: 100 }, {}];
  test.each(ways)('scrollTo with %o arrives while Lenis glides', async (options) => {
    const { lenis, progress, expectToArrive } = await start();
    let wasGliding = false;
    const stop = lenis.on('scroll', () => {
      stop();
      wasGliding = lenis.isSmooth;
      progress.scrollTo(0.25, options);
    });
    await userEvent.wheel(byId('box'), { delta: { y: 100 } });
    await expectToArrive(1000);
    expect(wasGliding).toBe(true);
  });

  test.runIf(updates)("a glide yields to Lenis's own scrollTo", async () => {
    const { lenis, progress, expectToArrive } = await start();
    progress.scrollTo(1, { duration: 60_000, ease: 'linear' });
    await until(() => scrollY > 0);
    await frames(1);
    lenis.scrollTo(2000, { duration: 0.1 });
    await expectToArrive(2000);
  });
});
