import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectPicture, scrollTo, withChromium } from '../package/support/page.js';
import { nextProduction } from './servers.js';

const open = withChromium();

/** The home page, by scroll position. */
const HOME = {
  0: { title: { opacity: 0 }, progress: { x: 0 }, pinned: { x: 0, top: 2100 } },
  600: { title: { opacity: 0.5 }, link: { opacity: 0.5 }, progress: { x: 0 }, pinned: { x: 0, top: 1500 } },
  1600: { title: { opacity: 1 }, progress: { x: 250 }, pinned: { x: 0, top: 500 } },
  2600: { title: { opacity: 1 }, progress: { x: 500 }, pinned: { x: 200, top: 0 } },
  3400: { title: { opacity: 1 }, progress: { x: 500 }, pinned: { x: 400, top: -300 } },
};
const OTHER = {
  0: { caption: { opacity: 1, text: 'before', top: 500 }, progress: { x: 0 } },
  1000: { caption: { opacity: 0.75, text: 'after', top: -500 }, progress: { x: 125 } },
};

const examples = join(import.meta.dirname, '../../examples');

/** Makes the showcase's product page a route. It is copied in, so that it finds the packed library. */
function addProductPage(name: string, entry: string) {
  const route = join(import.meta.dirname, 'app', name);
  cpSync(join(examples, 'product'), route, { recursive: true });
  for (const file of readdirSync(route).map((each) => join(route, each))) {
    const source = readFileSync(file, 'utf8');
    // The Client Components are those that call a hook.
    if (!source.startsWith("'use client'"))
      writeFileSync(file, source.replace("'spark-scroll-react'", `'${entry}'`));
  }
  writeFileSync(join(route, 'page.tsx'), "export { default } from './product';\n");
  return route;
}

beforeAll(() => {
  const assets = join(import.meta.dirname, 'public');
  cpSync(join(examples, 'public'), assets, { recursive: true });
  const routes = [
    addProductPage('product', 'spark-scroll-react'),
    addProductPage('product-css', 'spark-scroll-react/css'),
  ];
  return () => [...routes, assets].forEach((folder) => rmSync(folder, { recursive: true }));
});

/** The numbers in the styles that the product page animates, for each element in view. */
const productPicture = (page) =>
  page.$$eval('.sola main *:not(style)', (elements) =>
    elements.flatMap((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      if (bottom <= 0 || top >= innerHeight) return [];
      const { opacity, transform, clipPath, color, backgroundColor, strokeDashoffset } =
        getComputedStyle(element);
      const { a, b, e, f } = new DOMMatrix(transform);
      const others = `${clipPath} ${color} ${backgroundColor} ${strokeDashoffset}`
        .match(/[\d.]+/g)!
        .map(Number);
      return [+opacity * 100, a * 100, b * 100, e, f, ...others];
    }),
  );

// The two bundlers each have their own code for the boundary between server and client.
describe.each(['turbopack', 'webpack'] as const)('a production build by %s', (bundler) => {
  let url: string;

  beforeAll(async () => {
    const server = await nextProduction(import.meta.dirname, bundler);
    url = server.url;
    return server.stop;
  });

  test('without script, the page is readable and as long as it will be', async () => {
    const { page } = await open(url, { javaScriptEnabled: false });
    await expectPicture(page, {
      title: { opacity: 1, top: 1000, text: 'From the server' },
      pinned: { x: 0, top: 2100 },
    });
    expect((await page.locator('main').boundingBox())!.height).toBe(6000);
  });

  test('Server Components hydrate without complaint, and animate', async () => {
    const { page, complaints } = await open(url);
    for (const [position, picture] of Object.entries(HOME)) {
      await scrollTo(page, Number(position));
      await expectPicture(page, picture);
    }
    expect(await page.locator('h1#title, p#pinned, div#progress').count()).toBe(3);
    expect(complaints).toEqual([]);
  });

  test('values for each match come through from a Server Component', async () => {
    const { page, complaints } = await open(url);
    await scrollTo(page, 600);
    await expectPicture(page, { first: { x: 0, opacity: 0.5 }, last: { x: 40, opacity: 0.75 } });
    const y = await page.$eval('#last', (last) => new DOMMatrix(getComputedStyle(last).transform).f);
    expect(y).toBeGreaterThanOrEqual(5);
    expect(y).toBeLessThanOrEqual(10);
    expect(complaints).toEqual([]);
  });

  test('the product page is readable as server HTML, and hydrates without complaint', async () => {
    const { page: plain } = await open(`${url}/product`, { javaScriptEnabled: false });
    expect(await plain.getByRole('heading', { name: 'Keep the sun’s hours.' }).isVisible()).toBe(true);
    expect(await plain.getByRole('radio').count()).toBe(5);

    const { page, complaints } = await open(`${url}/product`);
    await page.waitForSelector('html.lenis');
    await page.$eval('#figures', (figures) => figures.scrollIntoView());
    await expect
      .poll(() => page.locator('#figures strong').allTextContents())
      .toEqual(['1,600', '365', '25']);
    expect(complaints).toEqual([]);
  });

  test('on /css the product page looks the same, and sheets draw nine in ten of its elements', async () => {
    const [main, css] = [await open(`${url}/product`), await open(`${url}/product-css`)];
    for (const { page } of [main, css]) await page.waitForSelector('html.lenis');
    // The story snaps, so it is looked at on one of its steps.
    const stops = { hero: 0.3, curtain: 0.05, story: 1 / 3, finishes: 0.3, details: 0.4, 'sun-path': -0.4 };
    for (const stop of Object.entries(stops)) {
      for (const { page } of [main, css])
        await page.evaluate(([id, share]) => {
          const { top, height } = document.getElementById(id)!.getBoundingClientRect();
          window.scrollTo(0, Math.round(scrollY + top + height * share));
        }, stop);
      const worstGap = async () => {
        const [ours, theirs] = [await productPicture(css.page), await productPicture(main.page)];
        if (!ours.length || ours.length !== theirs.length) return Infinity;
        return Math.max(...ours.map((value, index) => Math.abs(value - theirs[index])));
      };
      await expect.poll(worstGap, { message: stop[0] }).toBeLessThan(2);
    }
    const bySheet = await css.page.$$eval(
      '.sola *',
      (all) =>
        all.filter((each) => /_spark-(?!live|trigger|order)/.test(getComputedStyle(each).animationName))
          .length,
    );
    // Each of these draws one element at most.
    const byEngine = await css.page.locator('[data-spark-off]').count();
    console.log(
      `${bundler}: sheets draw ${bySheet} elements of the product page, and ${byEngine} need the engine`,
    );
    expect(bySheet / (bySheet + byEngine)).toBeGreaterThanOrEqual(0.9);
    expect(css.complaints).toEqual([]);
  });

  test('values are right after client-side navigation, going back and going forward', async () => {
    const { page, complaints } = await open(url);
    await scrollTo(page, 1600);
    await expectPicture(page, HOME[1600]);
    let loads = 0;
    page.on('load', () => loads++);

    await page.getByRole('link', { name: 'Other' }).click();
    await expectPicture(page, OTHER[0]);
    await scrollTo(page, 1000);
    await expectPicture(page, OTHER[1000]);

    await page.goBack();
    await expectPicture(page, HOME[1600]);
    await scrollTo(page, 2600);
    await expectPicture(page, HOME[2600]);

    await page.goForward();
    await expectPicture(page, OTHER[1000]);
    expect(loads).toBe(0);
    expect(complaints).toEqual([]);
  });

  test('values are right after a reload half-way down, inside the pin', async () => {
    const { page, complaints } = await open(url);
    await scrollTo(page, 2600);
    await expectPicture(page, HOME[2600]);

    await page.reload();
    await expectPicture(page, HOME[2600]);
    await scrollTo(page, 600);
    await expectPicture(page, HOME[600]);
    expect(complaints).toEqual([]);
  });
});
