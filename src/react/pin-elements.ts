import { createElement, Fragment, type HTMLAttributes, type ReactNode } from 'react';
import { CARRIED, HELD, HOLDS_WHEN, ROW } from '../dom/pin-markup.js';
import { usablePinProps, type SparkPinProps } from './pin-props.js';

const PART = 'data-spark-part';

type Part = 'outer' | 'pin' | 'held' | 'row' | 'spacer' | 'gauge';
type Rules = Partial<Record<Part, string>>;

/** While a pin with `media` holds, its outer element has the name of the view timeline of `/css` in this property. */
export const TIMELINE_NAME = '--spark-pin-name';

const HOLDING = {
  outer: `${TIMELINE_NAME}:--spark-pin`,
  held: `position:sticky;display:flow-root;${TIMELINE_NAME}:initial`,
  spacer: 'display:block!important',
};

const SLIDING = {
  ...HOLDING,
  // A container gets no width from its content, so in a flex or grid parent it has to ask for one.
  outer: 'container-type:inline-size;overflow-x:clip;place-self:stretch;flex-grow:1',
  pin: 'position:relative;timeline-scope:--spark-row;width:max-content;min-width:100%;column-gap:inherit',
  held: `${HOLDING.held};column-gap:inherit`,
  row: 'display:grid;grid-auto-flow:column;grid-auto-columns:max-content;column-gap:inherit',
  spacer: `${HOLDING.spacer};width:100cqw`,
  gauge: 'display:block!important;position:absolute;top:0;view-timeline-name:--spark-row',
};

/** Padding in % goes by the width of the parent, which is that of the row. So the length needs no script. */
const AS_LONG_AS_OVERFLOW = { paddingTop: 'calc(100% - 100cqw)' };

/** Until script comes, the row follows the gauge, which is as long as the spacer and starts where the pin does. */
function carrying(id: string): string {
  const row = `[${PART}=row-${id}]:not([${CARRIED}])`;
  return (
    '@keyframes row-spark-ltr{to{transform:translateX(calc(100cqw - 100%))}}' +
    '@keyframes row-spark-rtl{to{transform:translateX(calc(100% - 100cqw))}}' +
    `@supports (timeline-scope:none){${row}{animation:row-spark-ltr linear both;` +
    `animation-timeline:--spark-row;animation-range:exit-crossing}${row}:dir(rtl){animation-name:row-spark-rtl}}`
  );
}

/** It has no quotes and no `>`, which React 18 would escape on a server. */
function sheetOf(id: string, slide: boolean): string {
  const rules = (byPart: Rules): string =>
    Object.entries(byPart)
      .map(([part, declarations]) => `[${PART}=${part}-${id}]{${declarations}}`)
      .join('');
  if (!slide) return rules(HOLDING);
  // On paper, and where a row could not be carried, the children stay in plain flow.
  return `@supports (width:1cqw){@media screen{${rules(SLIDING)}${carrying(id)}}}`;
}

/** Pins that share an id have the same sheet, under the same query. */
const idOf = (slide: boolean, query: string): string =>
  (slide ? 'slide-' : '') + query.replace(/[^a-z\d-]/gi, (sign) => `_${sign.charCodeAt(0).toString(36)}_`);

/** The props of a `SparkPin`'s outer `div`, with all that is inside it. This is the one markup of every entry point. */
export function pinElements(props: SparkPinProps): HTMLAttributes<HTMLDivElement> {
  const { length, top = 0, slide, media, children, ...passed } = usablePinProps(props);
  const size = slide && length === undefined ? AS_LONG_AS_OVERFLOW : { height: length ?? '100vh' };
  const query = media || (slide && 'all');
  // With `slide={false}` the boxes of a sliding pin are there too, unstyled, so that a switch remounts no child.
  const maySlide = slide !== undefined;
  const inRow = (row?: object): ReactNode => (maySlide ? createElement('div', row, children) : children);
  const inPin = (pin: object | undefined, ...boxes: ReactNode[]): ReactNode[] =>
    maySlide ? [createElement('div', pin, ...boxes)] : boxes;
  if (!query) {
    // flow-root keeps the children's margins inside, where they cannot shorten the stretch.
    const style = { position: 'sticky', top, display: 'flow-root' } as const;
    const held = createElement('div', { [HELD]: '', style }, inRow());
    return {
      ...passed,
      children: createElement(
        Fragment,
        null,
        ...inPin(undefined, held, createElement('div', { style: size })),
      ),
    };
  }

  const id = idOf(!!slide, query);
  const part = (name: Part): object => ({ [PART]: `${name}-${id}` });
  const held = createElement(
    'div',
    { [HELD]: '', [HOLDS_WHEN]: query, ...part('held'), style: { top } },
    inRow(slide ? { [ROW]: '', ...part('row') } : undefined),
  );
  const spacer = createElement('div', { ...part('spacer'), style: { display: 'none', ...size } });
  // It stays here, where React 18 can put it too, and where it shifts no `:nth-child` of the page.
  const sheet = createElement(
    'style',
    // A browser hides the nonce from the attribute.
    { media: query, nonce: props.nonce, suppressHydrationWarning: true },
    sheetOf(id, !!slide),
  );
  const viewTimelineInset = `${isNaN(+top) ? top : `${+top}px`} 0`;
  const gauge = createElement('div', {
    ...part('gauge'),
    style: { display: 'none', viewTimelineInset, ...size },
  });
  const boxes = slide ? inPin(part('pin'), held, spacer, gauge) : inPin(undefined, held, spacer);
  return { ...passed, ...part('outer'), children: createElement(Fragment, null, ...boxes, sheet) };
}
