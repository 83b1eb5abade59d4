import { describe, expect, onTestFinished, test } from 'vitest';
import { recipes } from '../../examples/site/catalog.js';
import {
  box,
  eventually,
  frames,
  inTab,
  meet,
  open,
  page,
  reload,
  SCREENS,
  scrollToShare,
  serveShowcase,
  style,
} from './showcase-support.js';

serveShowcase();

const visit = (slug) => open(`recipes/${slug}`, recipes.find((recipe) => recipe.slug === slug).title);
const within = (value, tolerance) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= tolerance, `within ${tolerance} of ${value}`);

async function scrollTo(top, scroller = 'html') {
  await page.$eval(scroller, (element, top) => element.scrollTo(0, top), top);
  await frames();
}

/** Scrolls to a share of the pinned stretch. */
const throughPin = (share) => meet('.demo', share, share);

/** The opacity and transform on screen of each element that matches. */
const pictures = (selector) =>
  page.$$eval(selector, (elements) =>
    elements.map((element) => {
      const { opacity, transform } = getComputedStyle(element);
      const { a, b, e, f } = new DOMMatrix(transform);
      return { opacity: +opacity, scale: a, skew: (Math.atan(b) * 180) / Math.PI, x: e, y: f };
    }),
  );
const picture = async (selector) => (await pictures(selector))[0];
const opacities = async (selector) => (await pictures(selector)).map(({ opacity }) => opacity);

/** Runs `act`, and gives the opacities of the matches in every frame, until the first `count` are opaque. */
async function filmFade(selector, count, act) {
  await page.evaluate(
    ([selector, count]) => {
      const read = () =>
        [...document.querySelectorAll(selector)].map((element) => +getComputedStyle(element).opacity);
      window.film = (async () => {
        const film = [];
        while (
          !film.length ||
          film
            .at(-1)
            .slice(0, count)
            .some((opacity) => opacity < 1)
        ) {
          await new Promise(requestAnimationFrame);
          if (read().length) film.push(read());
        }
        return film;
      })();
    },
    [selector, count],
  );
  await act();
  return page.evaluate(() => window.film);
}

/** In no frame is one ahead of the one before it, and in some frame each is behind. */
function expectOneAfterAnother(film) {
  for (let index = 1; index < film[0].length; index++) {
    const leads = film.map((frame) => frame[index - 1] - frame[index]);
    expect(Math.min(...leads)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...leads)).toBeGreaterThan(0);
  }
}

/** How far on the day is in the picture that a video or an image shows, read from the bar along its bottom. */
const shownRatio = (selector) =>
  page.$eval(selector, (media) => {
    const pen = new OffscreenCanvas(640, 480).getContext('2d');
    pen.drawImage(media, 0, 0, 640, 480);
    return (
      pen.getImageData(0, 475, 640, 1).data.filter((value, at) => at % 4 === 0 && value > 128).length / 640
    );
  });
const ONE_FRAME = 1 / 31;

describe.each(Object.keys(SCREENS))('on a %s', (screen) => {
  const { width, height } = SCREENS[screen];
  inTab({ viewport: SCREENS[screen] });

  test('the hero comes in part by part, with no scrolling', async () => {
    await visit('reveal');
    const film = await filmFade('.opening > *', 3, () => visit('hero-entrance'));
    expect(film[0]).toHaveLength(3);
    expect(film[0][2]).toBeLessThan(1);
    expectOneAfterAnother(film);
    // The computed opacity rounds to 1 a moment before the ease ends.
    await expect.poll(async () => (await pictures('.opening > *')).map(({ y }) => y)).toEqual([0, 0, 0]);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test('the progress bar is as full as the page is scrolled', async () => {
    await visit('progress-bar');
    for (const share of [0, 0.25, 1, 0.5]) {
      await scrollToShare(share);
      expect(await box('.progress')).toMatchObject({ x: 0, y: 0, width: within(share * width, 1) });
    }
    // The next test gets the same document.
    onTestFinished(() => page.evaluate(() => document.documentElement.removeAttribute('dir')));
    await page.evaluate(() => (document.dir = 'rtl'));
    expect(await box('.progress')).toMatchObject({ x: within(width / 2, 1), width: within(width / 2, 1) });
  });

  test('the header shrinks, hides on the way down and returns on the way up', async () => {
    await visit('hiding-header');
    for (const [position, y, height] of [
      [0, 0, 96],
      [100, 0, 76],
      [300, 0, 56],
      [900, -56, 56],
      [860, 0, 56],
      [880, -56, 56],
      [0, 0, 96],
    ]) {
      await scrollTo(position);
      await eventually(() => box('.top-bar')).toMatchObject({ y, height });
    }
  });

  test('a row of the grid staggers by itself, while the next waits', async () => {
    await visit('staggered-grid');
    const columns = (await style('.fluid', 'gridTemplateColumns')).split(' ').length;
    expect(columns).toBe({ phone: 2, desktop: 4 }[screen]);
    const row = (index) =>
      `.fluid > :nth-child(n + ${index * columns + 1}):nth-child(-n + ${(index + 2) * columns})`;
    for (const index of [2, 3]) {
      const film = await filmFade(row(index), columns, async () => {
        const top = await page.$eval(row(index), (tile) => tile.offsetTop);
        await scrollTo(top - 0.85 * height + 5);
      });
      expect(film[0]).toEqual(Array(2 * columns).fill(0));
      expectOneAfterAnother(film.map((frame) => frame.slice(0, columns)));
      expect(film.at(-1).slice(columns)).toEqual(Array(columns).fill(0));
    }
  });

  test('the words light up in order', async () => {
    await visit('word-reveal');
    await throughPin(0.5);
    expect(await opacities('.screen [data-spark-piece]')).toEqual([
      ...Array(5).fill(1),
      within(0.575, 0.01),
      ...Array(5).fill(0.15),
    ]);
    await throughPin(1);
    expect(await opacities('.screen [data-spark-piece]')).toEqual(Array(11).fill(within(1, 0.01)));
    expect(await page.innerText('.screen h2')).toBe('Read it slowly, and one word at a time lights up.');
  });

  test('the paragraph is lit up to its middle when that is in the middle', async () => {
    await visit('lit-paragraph');
    await meet('.passage', 0.5, 0.5);
    const words = await opacities('.passage [data-spark-piece]');
    expect(words.slice(0, 12)).toEqual(Array(12).fill(1));
    expect(words.slice(-12)).toEqual(Array(12).fill(0.2));
  });

  test('the headline waits behind its mask, and rises once it is in view', async () => {
    await visit('masked-headline');
    const drops = async () => (await pictures('.headline [data-spark-piece]')).map(({ y }) => y);
    expect(Math.min(...(await drops()))).toBeGreaterThan(30);
    await meet('.headline', 0.5, 0.5);
    await eventually(drops).toEqual(Array(9).fill(0));
  });

  test('the words carry the gradient until they have risen', async () => {
    await visit('gradient-headline');
    const imageOf = (selector) =>
      page.$eval(selector, (element) => getComputedStyle(element).backgroundImage);
    expect(await opacities('.sunset [data-spark-piece]')).toEqual(Array(6).fill(0));
    expect([await imageOf('.sunset'), await imageOf('.sunset [data-spark-piece]')]).toEqual([
      'none',
      expect.stringContaining('gradient'),
    ]);
    await meet('.sunset', 0.5, 0.5);
    await eventually(() => imageOf('.sunset')).toContain('gradient');
  });

  test('the message streams in to its end, and its first word keeps its element', async () => {
    await visit('streamed-message');
    const first = await page.waitForSelector('.message [data-spark-piece]');
    await page.waitForSelector('.message [data-spark-piece]:text-is("left.")');
    await eventually(() => opacities('.message [data-spark-piece]')).toEqual(Array(34).fill(1));
    expect(await first.evaluate((word) => word.isConnected)).toBe(true);
  });

  test('the grid ripples from its centre, down a column as along a row', async () => {
    await visit('rippling-grid');
    const film = await filmFade('.pond span', 49, () => meet('.pond', 0.5, 0.5));
    expectOneAfterAnother(film.map((dots) => [dots[24], dots[27], dots[48]]));
    expectOneAfterAnother(film.map((dots) => [dots[24], dots[3], dots[0]]));
  });

  test('the actors take their turns', async () => {
    await visit('several-actors');
    await throughPin(0.15);
    expect(await opacities('.moon, .scene li')).toEqual([within(0.5, 0.01), 0, 0, 0]);
    await throughPin(0.75);
    expect(await opacities('.moon, .scene li')).toEqual([0, 1, 0.5, 0].map((value) => within(value, 0.01)));
    expect((await picture('.dawn')).y).toBe(0);
  });

  test('each part of the article follows its own keys', async () => {
    await visit('cms-article');
    await meet('.post blockquote', 0, 0.75);
    expect(await picture('.post blockquote')).toMatchObject({
      opacity: within(0.5, 0.01),
      x: within(-20, 0.5),
    });
    expect((await picture('.post h2')).opacity).toBeGreaterThan(0.9);
  });

  test('the counter shows a number before any scrolling, and counts to 250', async () => {
    await visit('counter');
    const card = await box('.demo .card');
    const [start, end] = [card.y + card.height - height, card.y - 100];
    for (const position of [0, Math.round((start + end) / 2), end + 10]) {
      await scrollTo(position);
      const expected = 250 * Math.min(1, Math.max(0, (position - start) / (end - start)));
      expect(parseInt(await page.textContent('.demo .big'))).toEqual(within(expected, 1));
    }
  });

  test('a figure counts up to its total once it is in view, and stays there', async () => {
    await visit('count-up');
    const figures = () => page.locator('.figures b').allTextContents();
    const totals = ['12,400', '706', '58'];
    expect((await figures()).at(-1)).toBe('0');
    await meet('.figures li:last-child', 1, 0.9);
    // A small number rounds to its total some frames before a large one does.
    await eventually(figures).toEqual(totals);
    await scrollTo(0);
    // The ease is flat at its end, so give a count that wrongly runs back some frames to show it.
    await frames();
    expect(await figures()).toEqual(totals);
  });

  test('a card waits on the side that it has left by', async () => {
    await visit('two-way-reveal');
    const card = '.tides p:nth-child(3)';
    expect(await picture(card)).toMatchObject({ opacity: 0, y: 60 });
    await meet(card, 0.5, 0.5);
    await eventually(() => picture(card)).toMatchObject({ opacity: 1, y: 0 });
    await meet(card, 1, 0);
    await eventually(() => picture(card)).toMatchObject({ opacity: 0, y: -60 });
  });

  test('the figure and its caption follow the step in the middle', async () => {
    await visit('sticky-figure');
    for (const [id, step, scale] of [
      ['dusk', 3, 1],
      ['noon', 2, 0.7],
    ]) {
      await meet(`#${id}`, 0.2, 0.5);
      await eventually(() => picture('.story .disc')).toMatchObject({ scale: within(scale, 0.001) });
      expect(await page.textContent('.story figcaption')).toBe(`Step ${step} of 3`);
      expect(await page.getAttribute('.story [aria-current=true]', 'id')).toBe(id);
    }
  });

  test('the table of contents marks the section that its link leads to', async () => {
    await visit('table-of-contents');
    for (const name of ['Birds', 'Reeds']) {
      await page.locator('.guide nav a', { hasText: name }).click();
      await eventually(() => page.locator('.guide [aria-current=true]').allTextContents()).toEqual([name]);
    }
  });

  test('the panels come to rest with one filling the pin', async () => {
    await visit('sliding-panels');
    const pin = await box('.demo');
    await scrollTo(pin.y + 1.7 * pin.width);
    await eventually(() => box('.season:nth-child(3)')).toMatchObject({
      x: within(pin.x, 1),
      y: within(0, 1),
    });
  });

  test('the story has its step as state, and its buttons scroll to a step', async () => {
    await visit('pinned-story');
    const step = async () => [
      await page.textContent('.screen h2'),
      await page.textContent('.steps [aria-current=true]'),
    ];
    for (const [share, name] of [
      [0.2, 'Dawn'],
      [0.3, 'Noon'],
      [0.8, 'Dusk'],
    ]) {
      await throughPin(share);
      expect(await step()).toEqual([name, name]);
    }
    for (const [name, screens] of [
      ['Noon', 1],
      ['Dawn', 0],
      ['Dusk', 2],
    ]) {
      await page.getByRole('button', { name }).click();
      await eventually(async () => (await box('.demo')).y).toEqual(within(-screens * height, 1));
      expect(await step()).toEqual([name, name]);
    }
  });

  test("a gallery card comes in as the strip carries it over the viewport's side", async () => {
    await visit('horizontal-gallery');
    let entering = 0;
    for (const share of [0, 0.2, 0.45, 0.7, 1, 0.3]) {
      await throughPin(share);
      for (const card of [1, 2, 3, 4, 5].map((index) => `.strip > :nth-child(${index})`)) {
        const { x, width: size } = await box(card);
        const inside = Math.min(1, Math.max(0, (width - x) / size));
        expect(await picture(card)).toMatchObject({
          opacity: within(inside, 0.01),
          y: within(80 * (1 - inside), 1),
        });
        if (inside > 0 && inside < 1) entering++;
      }
    }
    expect(entering).toBeGreaterThan(3);
  });

  test('the cards stick in a pile, and the deeper ones are smaller', async () => {
    await visit('stacking-cards');
    const step = 320 + 24;
    await scrollTo((await box('.deck')).y + 2 * step - 128);
    // The first has passed both keys, and the second is 216px into its 320.
    for (const [index, scale] of [0.85, 1 - (0.1 * 216) / 320, 1].entries()) {
      const card = `.deck > :nth-child(${index + 1})`;
      expect((await box(card)).y).toEqual(within(80 + 24 * index, 1));
      expect((await picture(card)).scale).toEqual(within(scale, 0.002));
    }
  });

  test.each([1, -1])(
    'the text leans while scrolling in direction %i, and ends upright',
    async (direction) => {
      await visit('velocity-skew');
      await scrollToShare(0.5);
      await eventually(() => style('.leaning', 'transform')).toBe('matrix(1, 0, 0, 1, 0, 0)');
      const leans = await page.$eval(
        '.leaning',
        async (text, direction) => {
          const leans = [];
          for (let frame = 0; frame < 15; frame++) {
            scrollBy(0, 30 * direction);
            await new Promise(requestAnimationFrame);
            leans.push(
              (direction * Math.atan(new DOMMatrix(getComputedStyle(text).transform).b) * 180) / Math.PI,
            );
          }
          return leans;
        },
        direction,
      );
      expect(Math.max(...leans)).toBeGreaterThan(0.5);
      expect(Math.max(...leans)).toBeLessThanOrEqual(12);
      await eventually(async () => Math.abs((await picture('.leaning')).skew)).toBe(0);
    },
  );

  test('the marquee runs the way that the page last scrolled, back through its start', async () => {
    await visit('marquee');
    expect((await box('.marquee span')).width).toBeGreaterThan(width);
    /** How far it moves in one frame, in loops. */
    const drift = () =>
      page.$eval('.marquee p', async (line) => {
        const read = async () => (await new Promise(requestAnimationFrame), line.getBoundingClientRect().x);
        const loops = (-(await read()) + (await read())) / (line.offsetWidth / 2);
        return loops - Math.round(loops);
      });
    await eventually(drift).toBeLessThan(0);
    await scrollToShare(0.6);
    await eventually(drift).toBeLessThan(0);
    await scrollToShare(0);
    await eventually(async () => (await picture('.marquee p')).x).toBeLessThan(-width);
    await eventually(drift).toBeGreaterThan(0);
  });

  test.each([
    ['video', '.demo video'],
    ['image-sequence', '.demo img:visible'],
  ])('the %s shows the frame for the scroll position, also after a reload', async (slug, media) => {
    await visit(slug);
    for (const share of [0.25, 1, 0, 0.5]) {
      await throughPin(share);
      await eventually(() => shownRatio(media)).toEqual(within(share, ONE_FRAME));
    }
    const position = await page.evaluate(() => scrollY);
    await reload();
    await page.waitForSelector(media);
    await eventually(() => shownRatio(media)).toEqual(within(0.5, ONE_FRAME));
    expect(await page.evaluate(() => scrollY)).toBe(position);
  });

  test('the video waits for late metadata, and never seeks during a seek', async () => {
    await visit('reveal');
    await reload();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/day.webm', (route) => released.then(() => route.continue()));
    await visit('video');
    await page.$eval('video', (video) => {
      const { get, set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'currentTime');
      window.seeks = [];
      Object.defineProperty(video, 'currentTime', {
        get,
        set(time) {
          window.seeks.push({ early: !video.readyState, queued: video.seeking });
          set.call(video, time);
          // While this seek is under way, the scroll asks for another.
          if (window.seeks.length < 10) scrollBy(0, 20);
        },
      });
    });
    await throughPin(0.25);
    expect(await page.$eval('video', (video) => [video.readyState, window.seeks.length])).toEqual([0, 0]);
    release();
    await eventually(() => page.evaluate(() => window.seeks.length)).toBe(10);
    const share = -(await box('.demo')).y / (2 * height);
    await eventually(() => page.$eval('video', (video) => video.currentTime / video.duration)).toEqual(
      within(share, 0.001),
    );
    expect(await page.evaluate(() => window.seeks)).toEqual(Array(10).fill({ early: false, queued: false }));
    await page.unrouteAll();
  });

  test('a card arrives from the side that the width asks for, also after a resize', async () => {
    await visit('phone-and-desktop');
    const other = screen === 'phone' ? 'desktop' : 'phone';
    for (const name of [other, screen]) {
      await page.setViewportSize(SCREENS[name]);
      await frames();
      await meet('.demo', 0.25, 0.75);
      const [x, y] = { phone: [0, 20], desktop: [-30, 0] }[name];
      expect(await picture('.demo .card')).toMatchObject({
        opacity: within(0.5, 0.01),
        x: within(x, 0.5),
        y: within(y, 0.5),
      });
    }
  });

  test("cards in a dialog follow the dialog's scrolling, each time that it opens", async () => {
    await visit('dialog');
    for (const index of [8, 10]) {
      await page.getByRole('button', { name: 'Open the dialog' }).click();
      const card = `.dialog > .card:nth-of-type(${index})`;
      await page.waitForSelector(card);
      await frames();
      expect(await picture(card)).toMatchObject({ opacity: 0, scale: within(0.8, 0.001) });
      const [start, size] = await page.$eval(card, (card) => [
        card.offsetTop - card.parentElement.clientHeight,
        card.offsetHeight,
      ]);
      await scrollTo(start + size / 2, '.dialog');
      expect(await picture(card)).toMatchObject({ opacity: within(0.5, 0.02), scale: within(0.9, 0.005) });
      await scrollTo(start + size + 1, '.dialog');
      expect(await picture(card)).toMatchObject({ opacity: 1, scale: 1 });
      await page.keyboard.press('Escape');
      await page.waitForSelector('.dialog', { state: 'detached' });
    }
  });

  test('rows of a virtual list are revealed where the list places them', async () => {
    await visit('virtual-list');
    for (const index of [6, 7, 5000, 9999, 20]) {
      await scrollTo(80 * index - 440 + 36, '.rows');
      const row = (index) => `.rows .card:text-is("Row ${index + 1}")`;
      await page.waitForSelector(row(index));
      expect(await picture(row(index))).toMatchObject({
        opacity: within(0.5, 0.01),
        x: within(-30, 0.5),
        y: 80 * index,
      });
      expect(await picture(row(index - 1))).toMatchObject({ opacity: 1, x: 0, y: 80 * (index - 1) });
      expect(await page.locator('.rows .card').count()).toBeLessThan(12);
    }
  });

  test('under Lenis a wheel notch goes on to the next slide, and the button to the top', async () => {
    await visit('lenis');
    await scrollTo(await page.$eval('.slide', (slide) => slide.getBoundingClientRect().top + scrollY));
    await page.waitForSelector('html.lenis:not(.lenis-scrolling)');
    await page.mouse.move(width / 2, height / 4);
    await page.mouse.wheel(0, 100);
    await eventually(async () => (await box('.slide:nth-of-type(2)')).y).toEqual(within(0, 1));
    await page.click('.slide:nth-of-type(2) button');
    await eventually(() => page.evaluate(() => scrollY)).toBe(0);
  });

  test('live values are there before any scrolling, and velocity ends at 0', async () => {
    await visit('live-values');
    const values = async () =>
      (await page.textContent('.readout')).split('\n').map((line) => line.split(/ +/)[1]);
    expect(await values()).toEqual(['0.000', '0', expect.stringMatching(/up|down/), '0']);
    const range = await page.$eval('html', (html) => html.scrollHeight - html.clientHeight);
    for (const [position, direction] of [
      [600, 'down'],
      [400, 'up'],
    ]) {
      await scrollTo(position);
      await eventually(values).toEqual([(position / range).toFixed(3), `${position}`, direction, '0']);
    }
  });

  test('the Enhancer shows the same picture after a reload half-way', async () => {
    await visit('enhancer');
    await meet('.swatches', 0, 0.25);
    const halfWay = await pictures('.demo .tile');
    expect(halfWay[0].scale).toBeLessThan(0.9);
    await reload();
    await eventually(() => pictures('.demo .tile')).toEqual(halfWay);
  });

  test('the scroll container opens with its first card at full size', async () => {
    await visit('scroll-container');
    const [first, second] = await pictures('.strip > *');
    expect(first.scale).toEqual(within(1, 0.005));
    expect(second.scale).toBeLessThan(0.9);
  });

  test('no effect hides a control, and a control plays its effect', async () => {
    await visit('effects');
    expect(await opacities('.demo button')).toEqual([1, 1, 1, 1]);
    expect(await page.locator('.demo .card :is(button), .demo button.card').count()).toBe(0);
    await meet('.effect', 0.5, 0.3);
    await page.getByRole('button', { name: 'Play fadeIn()' }).focus();
    const dimmed = page.waitForFunction(
      () => +getComputedStyle(document.querySelector('.effect .card')).opacity < 1,
    );
    await page.keyboard.press('Enter');
    await dimmed;
    await eventually(() => style('.effect .card', 'opacity')).toBe('1');
  });

  test('the canvas shows the same picture after a reload half-way', async () => {
    await visit('canvas-scene');
    const drawing = () => page.$eval('.demo canvas', (canvas) => canvas.toDataURL());
    const first = await drawing();
    await throughPin(0.5);
    const halfWay = await drawing();
    expect(halfWay === first).toBe(false);
    await reload();
    await page.waitForSelector('.demo canvas');
    await eventually(async () => (await drawing()) === halfWay).toBe(true);
  });
});

describe('with reduced motion', () => {
  inTab({ viewport: SCREENS.desktop, reducedMotion: 'reduce' });

  test('the progress bar still fills, and the text does not lean', async () => {
    await visit('progress-bar');
    await scrollToShare(0.25);
    expect((await box('.progress')).width).toEqual(within(320, 1));
    await visit('velocity-skew');
    await scrollToShare(0.5);
    expect(await style('.leaning', 'transform')).toBe('none');
  });
});
