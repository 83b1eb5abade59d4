import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';
import { nextDevelopment, viteDevelopment } from './servers.js';

// Development servers compile the library in ways of their own, and keep the code that production drops.

const site = join(import.meta.dirname, 'development');
const open = withChromium();
const SLOWLY = { timeout: 60_000 };

/** One for each mistake in app/mistakes/page.tsx. */
const MESSAGES = [
  /<div#unreached> "90000": scrolling ends before/,
  /<div#key> .*Did you mean "topBottom"/,
  /<div#property> .*Did you mean "opacity"/,
  /<div#ease> .*Did you mean "easeOutQuad"/,
  /<div#option> .*Did you mean "once"/,
  /<div#inside> .*follow the page, not the scrolling <div#panel>/,
  /<div#orphan> .*no SparkProxy .* "nobody"/,
  /<span#inline> .*no effect on an inline box/,
  /<div#wide> .*scrolled sideways/,
  /<div#contents> .*display: contents/,
  /<template#unseen> .*has no box/,
  /<div#alone> .*Set spark\.duration too/,
  /addAnimation\(\) has no elements yet/,
  /controller\.duration\(\) .* only reads/,
  /invalid option "duraton".*Did you mean "duration"/,
];

/** A page for Fast Refresh. Effects add 100px and 1px, with no clean-up, and a click adds 10px. */
const editedPage = (text: string) => `'use client';
import { gsap } from 'gsap';
import { useEffect, useLayoutEffect } from 'react';
import { useAnimations } from 'spark-scroll-react/enhancer';

export default function Edited() {
  const { addAnimation, enhance } = useAnimations();
  const move = (px: number) => void addAnimation(({ target }) => gsap.to(target, { x: '+=' + px })).progress(1);
  useEffect(() => move(100), []);
  useLayoutEffect(() => move(1), []);
  return enhance(<p id="moved" onClick={() => move(10)}>${text}</p>);
}
`;

function writePage(name: string, source: string) {
  mkdirSync(join(site, 'app', name), { recursive: true });
  writeFileSync(join(site, 'app', name, 'page.tsx'), source);
}

beforeAll(() => {
  const manual = readFileSync(join(root, 'docs/server.md'), 'utf8');
  const samples = [...manual.matchAll(/```tsx\n([^]*?)```/g)].map(([, source]) => source);
  writePage(
    'manual',
    samples.find((source) => source.includes('From the server'))!,
  );
});

describe.each([
  { name: 'next dev --turbopack', isNext: true, start: () => nextDevelopment(site, 'turbopack') },
  { name: 'next dev --webpack', isNext: true, start: () => nextDevelopment(site, 'webpack') },
  { name: 'vite', isNext: false, start: () => viteDevelopment(site) },
])('the packed build under $name', ({ isNext, start }) => {
  let url: string;

  beforeAll(async () => {
    writePage('edited', editedPage('Before'));
    const server = await start();
    url = server.url;
    // Next compiles a page at its first request, which can take longer than a browser waits.
    for (const path of ['manual', 'sound', 'mistakes', 'edited'])
      await (await fetch(`${url}/${path}`)).text();
    return server.stop;
  });

  if (isNext) {
    test('the Server Component of docs/server.md animates, with a clean console', async () => {
      const { page, complaints } = await open(`${url}/manual`);
      const scale = () => page.$eval('h1', (title) => new DOMMatrix(getComputedStyle(title).transform).a);
      await scrollTo(page, 800);
      await expect.poll(async () => complaints.length || (await scale()) === 1.5, SLOWLY).toBeTruthy();
      expect(complaints).toEqual([]);
      await scrollTo(page, 400);
      await expect.poll(scale, SLOWLY).toBe(1.25);
      expect(complaints).toEqual([]);
    });
  }

  test('a pin holds and markers show, with a clean console', async () => {
    const { page, complaints } = await open(`${url}/sound`);
    await expectPicture(page, { tracked: { text: '40' } });
    await scrollTo(page, 1750);
    await expectPicture(page, { pinned: { x: 300, top: 0 } });
    await expect.poll(() => page.textContent('[data-spark-markers]'), SLOWLY).toContain('100%: 2000');
    expect(complaints).toEqual([]);
  });

  test('each mistake gets its message once, and the page goes on', async () => {
    const { page, complaints } = await open(`${url}/mistakes`);
    const missing = () => MESSAGES.filter((message) => !complaints.some((text) => message.test(text)));
    await page.waitForSelector('#survivor', { state: 'attached' });
    await scrollTo(page, 500);
    await expectPicture(page, { survivor: { opacity: 0.5 } });
    await expect.poll(() => missing().length && { missing: missing(), complaints }, SLOWLY).toBe(0);
    expect(complaints).toHaveLength(MESSAGES.length);
  });

  test("Fast Refresh does not double an effect's animation, and keeps a click's", async () => {
    const { page, complaints } = await open(`${url}/edited`);
    await expectPicture(page, { moved: { x: 101, text: 'Before' } });
    await page.click('#moved');
    await expectPicture(page, { moved: { x: 111 } });
    for (const text of ['After', 'Again']) {
      writePage('edited', editedPage(text));
      await expect.poll(() => page.textContent('#moved'), SLOWLY).toBe(text);
      await expectPicture(page, { moved: { x: 111 } });
    }
    expect(complaints).toEqual([]);
  });
});
