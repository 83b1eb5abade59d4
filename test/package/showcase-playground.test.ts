import { describe, expect, test } from 'vitest';
import {
  ANIMATORS,
  eventually,
  inTab,
  open,
  page,
  SCREENS,
  scrollToShare,
  serveShowcase,
  style,
  takeProblems,
} from './showcase-support.js';

serveShowcase();

const visit = () => open('playground', 'Playground');

describe('the playground', () => {
  inTab({ viewport: SCREENS.desktop, permissions: ['clipboard-read', 'clipboard-write'] });
  const type = (text) => page.getByRole('textbox', { name: 'Timeline' }).fill(text);
  const messages = () => page.locator('.messages .problem').allTextContents();
  const rows = async () =>
    (await page.locator('spark-inspector .property .label').allTextContents()).map((text) => text.trim());

  test.each(ANIMATORS)('draws, marks and plots an edited timeline with %s', async (animator) => {
    await visit();
    await page.getByRole('radio', { name: animator }).check();
    await type(`{ 0: { opacity: 0, x: -20 }, "640": { opacity: '1', x: [20, 'linear'], }, // done\n}`);
    await scrollToShare(0.25);
    expect(+(await style('.stage .tile', 'opacity'))).toBeCloseTo(0.25, 2);
    await eventually(rows).toEqual(['opacity', 'x']);
    await page.getByRole('button', { name: 'Bounce' }).click();
    await page.locator('[data-spark-markers]').getByText('topTop').first().waitFor({ state: 'attached' });
    expect(await messages()).toEqual([]);
  });

  test.each([
    ['{ topBotom: { opacity: 0 }, topTop: { opacity: 1 } }', /topBotom[^]*topBottom/],
    ["{ topTop: { x: [9, 'easeOutQaud'] } }", /easeOutQaud[^]*easeOutQuad/],
    ['{ topTop: { opacty: 1 } }', /opacty[^]*opacity/],
    ['{\n topTop: { x: 1 y: 2 } }', /^Line 2: a comma is missing between 1 and y$/],
    ["{ topTop: { x: console.error('evaluated') } }", /^Line 1: the playground runs no code/],
    ['', /^Line 1: write a timeline, such as/],
    [`{ a: ${'['.repeat(5000)}`, /^Line 1: /],
  ])('shows the message for mistake %#, until it is mended', async (text, message) => {
    await visit();
    await type(text);
    await eventually(messages).toEqual([expect.stringMatching(message)]);
    await type('{}');
    await eventually(messages).toEqual([]);
    await eventually(rows).toEqual([]);
  });

  test('an edit in the plot rewrites the text, and so is in the code, the link and a reload', async () => {
    const text = () => page.inputValue('textarea');
    const field = (name) => page.getByRole('textbox', { name, exact: true });
    await visit();
    await type('{\n  // Hidden.\n  0: { opacity: 0, x: 2 * 4 },\n  640: { opacity: 1 },\n}');
    await scrollToShare(0.5);
    await field('opacity').fill('0.5');
    await page.keyboard.press('Enter');
    await eventually(async () => +(await style('.stage .tile', 'opacity'))).toBeCloseTo(0.75, 2);
    await field('x').fill('1');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').textContent()).toBe(
      '"0 → x" is not a literal in the source: 2 * 4.',
    );
    await page.keyboard.press('Escape');

    const key = page.getByRole('slider', { name: 'Key 0' });
    await key.hover();
    const { x, y } = (await key.boundingBox())!;
    await page.mouse.down();
    await page.mouse.move(x + 150, y, { steps: 5 });
    await page.mouse.up();
    const moved = await text();
    expect(moved).toMatch(/^{\n {2}\/\/ Hidden.\n {2}[1-9]\d+: { opacity: 0.5, x: 2 \* 4 },\n {2}640:/);
    await page.getByRole('button', { name: 'Undo' }).click();
    expect(await text()).toContain('  0: { opacity: 0.5,');
    await page.getByRole('button', { name: 'Redo' }).click();
    await page.getByRole('button', { name: 'Options' }).click();
    await page.getByRole('checkbox', { name: 'once' }).check();

    await page.getByRole('button', { name: 'Copy link' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const link = new URLSearchParams(
      (await page.evaluate(() => navigator.clipboard.readText())).split('?')[1],
    );
    expect([link.get('timeline'), link.get('spark')]).toEqual([moved, '{ once: true }']);
    await page.reload();
    expect(await text()).toBe(moved);
    expect(await page.locator('.source').textContent()).toMatch(/opacity: 0.5[^]*spark={{ once: true }}/);

    await field('opacity').fill('0.6');
    await page.keyboard.press('Enter');
    await type(moved.replace('0.5', '0.1'));
    await eventually(() => field('opacity').inputValue()).toBe('0.1');
    await page.getByRole('button', { name: 'Arrive' }).click();
  });

  test('a draft survives a preset and a link, also when those are edited', async () => {
    const mine = '{ 0: { x: 1 }, 9: { x: 2 } }';
    await visit();
    await type(mine);
    await page.getByRole('button', { name: 'Bounce' }).click();
    await page.getByRole('radio', { name: 'Rekapi' }).check();
    await page.reload();
    expect(await page.inputValue('textarea')).toBe(mine);
    await page.goto(`${page.url()}?timeline=${encodeURIComponent('{ 5: { x: 0 } }')}&spark=broken(`);
    await eventually(() => page.inputValue('textarea')).toBe('{ 5: { x: 0 } }');
    await type('{}');
    await page.reload();
    await page.getByRole('button', { name: 'Draft 2' }).click();
    expect(await page.inputValue('textarea')).toBe(mine);
  });

  test('points out a selector that does nothing', async () => {
    await visit();
    await type("{ '@media screen': { '& li': { 0: { x: 0 } } }, '& svg': {} }");
    await eventually(() => page.locator('.remark').allTextContents()).toEqual([
      expect.stringMatching(/^'& li' matches nothing/),
      "'& svg' has no keys.",
    ]);
    await type('{}');
    expect(takeProblems().filter((problem) => !problem.includes('matches nothing'))).toEqual([]);
  });

  test('points out a key that is written twice or lies outside the preview', async () => {
    await visit();
    const remarks = () => page.locator('.remark').allTextContents();
    await type("{ topTop: { x: 1 },\n topTop: { x: 2 }, 'topTop+300': { x: 3 }, 'topBottom-200': { x: 0 } }");
    await eventually(remarks).toEqual([
      expect.stringMatching(/^Line 2: topTop is written twice/),
      expect.stringMatching(/^topTop\+300 is at 724px, outside/),
      expect.stringMatching(/^topBottom-200 is at -96px, outside/),
    ]);
    await page.getByRole('button', { name: 'Arrive' }).click();
    await eventually(remarks).toEqual([]);
    // The library warns of the late key too.
    expect(takeProblems().filter((problem) => !problem.includes('scrolling ends before'))).toEqual([]);
  });

  test('keeps an edit over a reload, and shares it by a link', async () => {
    const shown = async () => [
      await page.inputValue('textarea'),
      await page.getByRole('radio', { name: 'GSAP' }).isChecked(),
    ];
    const shared = "{ /* 50% & #1 + é */ '0%': { x: 0 }, to: { x: 9 } }";
    await visit();
    await page.getByRole('radio', { name: 'GSAP' }).check();
    await type(shared);
    await page.getByRole('button', { name: 'Copy link' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    await type('{ unfinished');
    await page.reload();
    expect(await shown()).toEqual(['{ unfinished', true]);

    await page.evaluate(() => localStorage.clear());
    await page.goto(link);
    await eventually(shown).toEqual([shared, true]);
    await type('{}');
    await page.reload();
    expect(await shown()).toEqual(['{}', true]);
  });
});
