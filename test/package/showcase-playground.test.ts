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
    ['{\n topTop: { x: 1 y: 2 } }', /^Line 2: Unexpected token$/],
    ["{ topTop: { x: console.error('evaluated') } }", /^Line 1: the playground runs no code/],
    ['', /^Line 1: Unexpected token$/],
    [`{ a: ${'['.repeat(5000)}`, /^Line 1: /],
  ])('shows the message for mistake %#, until it is mended', async (text, message) => {
    await visit();
    await type(text);
    await eventually(messages).toEqual([expect.stringMatching(message)]);
    await type('{}');
    await eventually(messages).toEqual([]);
    await eventually(rows).toEqual([]);
  });

  test('follows an edit in the inspector, which copies it', async () => {
    await visit();
    await type('{ 0: { opacity: 0 }, 640: { opacity: 1 } }');
    await scrollToShare(0.5);
    await page.getByRole('textbox', { name: 'opacity', exact: true }).fill('0.5');
    await page.keyboard.press('Enter');
    await eventually(async () => +(await style('.stage .tile', 'opacity'))).toBeCloseTo(0.75, 2);
    await page.getByRole('button', { name: 'Copy', exact: true }).click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(
      'timeline={{\n  0: { opacity: 0.5 },\n  640: { opacity: 1 },\n}}',
    );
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
