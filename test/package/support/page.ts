import { chromium, type Browser, type Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';

/** Starts Chromium for the calling suite. Gives a function that opens a page for one test. */
export function withChromium() {
  let browser: Browser;
  beforeAll(async () => void (browser = await chromium.launch(chromiumOptions())));
  afterAll(() => browser?.close());

  return async (url: string, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1000, height: 800 }, ...options });
    onTestFinished(() => page.close());
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await page.goto(url);
    return { page, complaints };
  };
}

export const scrollTo = (page: Page, top: number) => page.evaluate((y) => window.scrollTo(0, y), top);

/** Waits until each element, named by its id, has these values on screen. */
export async function expectPicture(page: Page, expected: Record<string, Record<string, number | string>>) {
  const read = (ids: string[]) =>
    ids.map((id) => {
      const element = document.getElementById(id);
      if (!element) return [id, null];
      const { opacity, transform } = getComputedStyle(element);
      const round = (value: number) => Math.round(value * 100) / 100 + 0;
      const values = {
        opacity: round(Number(opacity)),
        x: round(new DOMMatrix(transform).e),
        top: round(element.getBoundingClientRect().top),
        text: element.textContent,
      };
      return [id, values];
    });
  await expect
    .poll(async () => Object.fromEntries(await page.evaluate(read, Object.keys(expected))), {
      timeout: 20_000,
    })
    .toMatchObject(expected);
}
