// Headlines whose words and paint change. Releases treat these otherwise, so only the history test adds them.
import fc from 'fast-check';
import type { Scenario } from './arbitraries.js';
import type { PageEvent, Step } from './events.js';
import { flatten, patch, type Block } from './model.js';
import { groupOf, number } from './parts.js';

export interface Headline {
  words: string[];
  by: 'word' | 'letter' | 'line';
  mask: boolean;
  motion: keyof typeof MOTIONS;
  paint: (typeof PAINTS)[number];
  /** As React children, as markup from a CMS, or as markup that is not split. */
  source: 'children' | 'markup' | 'otherMarkup';
}

const RISE = { opacity: 0, y: 10 };

const MOTIONS = {
  scrubbed: { timeline: { topBottom: RISE, topCenter: 'own', stagger: '40%' } },
  fading: { timeline: { topBottom: { opacity: 0 }, topCenter: 'own', stagger: '40%' } },
  entrance: { timeline: { from: RISE, to: 'own', stagger: 3 }, spark: { duration: 40, autoplay: true } },
  revealed: {
    timeline: { from: RISE, to: 'own', stagger: 3 },
    spark: { duration: 40, trigger: 'topCenter' },
  },
};

const PAINTS = ['none', 'gradient', 'innerGradient', 'underline'] as const;

export const TEXT_SHEET = `
  .paint-gradient, .paint-innerGradient em { background: linear-gradient(90deg, red, blue); background-clip: text; color: transparent }
  .paint-underline { text-decoration: underline }`;

/** A word with a star is in a tag. */
const words = fc.array(fc.constantFrom('a', 'the', 'café', 'R&D', '7', '1,200', '*big', '*new idea'), {
  maxLength: 5,
  size: 'max',
});
const paint = fc.constantFrom(...PAINTS);
const source = fc.constantFrom('children', 'children', 'markup', 'markup', 'otherMarkup');

function contentOf({ words, source }: Headline) {
  if (source === 'children') {
    return {
      children: words.flatMap((word, at) => [
        word.startsWith('*') ? <em key={at}>{word.slice(1)}</em> : word,
        ' ',
      ]),
    };
  }
  const html = words.map((word) => word.replace(/^\*(.*)/, '<em>$1</em>').replace('é', '&eacute;')).join(' ');
  return { dangerouslySetInnerHTML: { __html: source === 'markup' ? html : `<div>${html}</div>` } };
}

/** Its own props, on top of those that its block gives it. */
export function headlineProps(
  headline: Headline,
  { className = '', spark }: { className?: string; spark: object },
) {
  const { by, mask, paint } = headline;
  const motion: { timeline: object; spark?: object } = MOTIONS[headline.motion];
  return {
    ...contentOf(headline),
    by,
    mask,
    timeline: motion.timeline,
    spark: { ...motion.spark, ...spark },
    className: `${className} paint-${paint}`,
    'data-headline': '',
  };
}

/** What a headline and each element in it show of their own. Lengths are rounded, since they come from boxes. */
export function textValuesOf(element: Element): Record<string, string> {
  if (!element.closest('[data-headline]')) return {};
  const style = getComputedStyle(element);
  const names = [
    'background-image',
    'background-position',
    'background-size',
    'text-decoration-line',
    'visibility',
  ];
  const rounded = (value: string) =>
    value.replace(/-?[\d.]+(e-\d+)?(?=px)/g, (px) => String(Math.round(+px)));
  return {
    ...Object.fromEntries(names.map((name) => [name, rounded(style.getPropertyValue(name))])),
    space: rounded(getComputedStyle(element, '::before').marginLeft),
    text: element.textContent,
  };
}

/** Markup that cannot be split is reported, as it should be. */
export const isAboutOtherMarkup = (error: unknown) =>
  /has "<div>", so the text is not split/.test(String(error));

const onHeadline = (
  weight: number,
  details: PageEvent['details'],
  edit: (headline: Headline, step: any) => Partial<Headline>,
): PageEvent => ({
  weight,
  details: { which: number(0, 1), ...details },
  apply(step, { app }) {
    const block = flatten(app.blocks)
      .filter((block) => block.headline)
      .at(-step.which);
    if (!block?.headline) return;
    app.render(
      patch(app.blocks, block.id, { headline: { ...block.headline, ...edit(block.headline, step) } }),
    );
  },
});

const index = number(0, 9);

export const TEXT_EVENTS: Record<string, PageEvent> = {
  appendWords: onHeadline(3, { words }, ({ words }, step) => ({ words: [...words, ...step.words] })),
  insertWords: onHeadline(2, { index, words }, ({ words }, step) => ({
    words: words.toSpliced(step.index, 0, ...step.words),
  })),
  removeWords: onHeadline(2, { index }, ({ words }, step) => ({ words: words.toSpliced(step.index, 2) })),
  replaceWord: onHeadline(2, { index, words }, ({ words }, step) => ({
    words: words.toSpliced(step.index, 1, ...step.words.slice(0, 1)),
  })),
  countUp: onHeadline(2, {}, ({ words }) => ({
    words: words.map((word) => word.replace(/\d+$/, (n) => `${+n + 95}`)),
  })),
  paint: onHeadline(2, { paint }, (_, { paint }) => ({ paint })),
  source: onHeadline(1, { source }, (_, { source }) => ({ source })),
};

const headline = fc.record({
  words: fc.tuple(words, words).map((lists) => lists.flat()),
  by: fc.constantFrom('word', 'word', 'letter', 'line'),
  mask: fc.boolean(),
  motion: fc.constantFrom(...(Object.keys(MOTIONS) as Headline['motion'][])),
  paint,
  source,
});

const block = fc
  .tuple(groupOf(fc.constant('headline'), fc.constant([])), headline)
  .map(([block, headline]): Block => ({ ...block, headline }));

const step = fc.oneof(
  ...Object.entries(TEXT_EVENTS).map(([event, { weight, details }]) => ({
    weight,
    arbitrary: fc.record({
      event: fc.constant(event),
      ...details,
      frames: fc.constantFrom(1, 0, 2),
    }) as fc.Arbitrary<Step>,
  })),
);

/** Some entries, each with a place in another list. */
const placed = <Entry,>(entry: fc.Arbitrary<Entry>, maxLength: number) =>
  fc.array(fc.tuple(number(0, 99), entry), { maxLength, size: 'max' });

const mixed = <Entry,>(list: Entry[], additions: [place: number, entry: Entry][]) =>
  additions.reduce((all, [place, entry]) => all.toSpliced(place % (all.length + 1), 0, entry), list);

/** Adds headlines and their events. They are drawn last, so a seed keeps the rest of its scenario. */
export const withHeadlines = (scenario: fc.Arbitrary<Scenario>): fc.Arbitrary<Scenario> =>
  fc.tuple(scenario, placed(block, 3), placed(step, 12)).map(([scenario, blocks, steps]) => ({
    ...scenario,
    blocks: mixed(scenario.blocks, blocks),
    steps: mixed(scenario.steps, steps),
    // The first of them is looked at on its way.
    stops: blocks[0] ? [...scenario.stops, { at: blocks[0][1].id, percent: 25 }] : scenario.stops,
  }));
