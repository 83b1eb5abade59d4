// Turns the model into React elements.
import * as React from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { Call } from './app.js';
import { CLASSES, STYLES } from './catalog.js';
import { Meter, StepMeter } from './meter.js';
import { idOf, optionsOf, timelineOf, type Block, type Kind } from './model.js';
import type { Components } from './subjects.js';
import { headlineProps, TEXT_SHEET } from './text.js';

const { Activity, Suspense } = React;

// With `overflow-anchor: none` on the scroller alone, Chromium can still anchor to an absolute element inside it.
export const SHEET = `${Object.values(CLASSES).join('\n')}
  ${TEXT_SHEET}
  * { overflow-anchor: none }
  [data-panel] { overflow: auto; scrollbar-width: none }`;

interface Context extends Components {
  turn: (...parameters: any[]) => void;
  log: (id: string, name: Call['name'], value: string) => void;
  /** Options that the surroundings call for. */
  inherited?: object;
}

function boxProps(block: Block, base: CSSProperties) {
  const isHidden = block.hidden === 'display' || (block.hidden === 'activity' && !Activity);
  return {
    id: idOf(block),
    className: block.className || undefined,
    style: { ...base, ...STYLES[block.style], ...(isHidden && { display: 'none' }) },
  };
}

const listenersOf = (id: string, { log }: Context) => ({
  callback: (ratio: number) => log(id, 'callback', String(ratio)),
  onUpdate: ({ position, direction }: any) =>
    log(id, 'onUpdate', `${direction > 0 ? 'down' : 'up'} to ${position}`),
});

function sparkProps(block: Block, context: Context, id = idOf(block)) {
  const { turn, extras, inherited } = context;
  const listeners = block.listens ? listenersOf(id, context) : undefined;
  const { proxy, ...options } = optionsOf(block);
  const timeline = timelineOf(block).write?.(turn, extras);
  return {
    timeline,
    proxy,
    callback: listeners?.callback,
    spark: { ...inherited, ...options, ...(listeners && { onUpdate: listeners.onUpdate }) },
    'data-once': options.once ? '' : undefined,
    'data-media': options.media,
    'data-selects':
      !options.disabled && Object.keys(timeline ?? {}).some((key) => key.startsWith('&')) ? '' : undefined,
    'data-proxied': proxy && '',
    'data-off': options.disabled || !timeline ? '' : undefined,
  };
}

const badgeOf = ({ badge }: Block) =>
  badge && <i data-badge style={{ position: 'absolute', inset: 0, pointerEvents: 'none' }} />;

const pinProps = (block: Block, slides = false): object | undefined =>
  timelineOf(block).isUnreleased && block.options !== 'disabled'
    ? { top: 'center', spark: slides ? { smooth: 40 } : undefined }
    : undefined;

const WIDE = '(min-width: 900px)';

const Gap = ({ height }: { height: number }) => <div style={{ height }} />;

const KINDS: Record<Kind, (block: Block, context: Context) => ReactNode> = {
  card: (block, context) => (
    <context.SparkScroll
      data-card
      {...boxProps(block, { height: block.size, width: 600, flex: 'none' })}
      {...sparkProps(block, context)}
    >
      <input data-field style={{ display: 'block', width: 200, height: 20 }} />
      {badgeOf(block)}
    </context.SparkScroll>
  ),
  text: (block, context) => (
    <context.SparkText
      by={block.badge ? 'line' : 'word'}
      {...boxProps(block, { width: '20%', font: '20px/30px monospace' })}
      {...sparkProps({ ...block, timeline: 'fade' }, context)}
      timeline={{ topBottom: { opacity: 0, y: 10 }, topCenter: 'own', stagger: '40%' }}
    >
      {'Some words '.repeat(block.size / 100)}
      <em>and more</em>
    </context.SparkText>
  ),
  headline(block, context) {
    const props = {
      ...boxProps(block, { width: '20%', minHeight: 30, font: '20px/30px monospace' }),
      ...sparkProps({ ...block, timeline: 'fade' }, context),
    };
    return <context.SparkText {...props} {...headlineProps(block.headline!, props)} />;
  },
  meter: (block, context) => (
    <Meter {...boxProps(block, { height: block.size })} spark={sparkProps(block, context).spark} />
  ),
  section: (block, context) => (
    <context.SparkProxy proxyId="section" {...boxProps(block, { minHeight: block.size * 2 })}>
      {list(block.children, context)}
      {timelineOf(block).isUnreleased && <StepMeter />}
    </context.SparkProxy>
  ),
  mover: (block, context) => (
    <context.SparkScroll {...boxProps(block, { minHeight: block.size })} {...sparkProps(block, context)}>
      {list(block.children, context)}
    </context.SparkScroll>
  ),
  pin: (block, context) => (
    <context.SparkPin length={block.size * 3} {...boxProps(block, {})} {...pinProps(block)}>
      {list(block.children, context)}
    </context.SparkPin>
  ),
  mediaPin: (block, context) => (
    <context.SparkPin media={WIDE} length={block.size * 3} {...boxProps(block, {})} {...pinProps(block)}>
      {list(block.children, context)}
    </context.SparkPin>
  ),
  clippedPin: (block, context) => <div style={{ overflow: 'hidden' }}>{KINDS.pin(block, context)}</div>,
  slide: (block, context) => (
    <context.SparkPin
      slide
      media={block.badge ? WIDE : undefined}
      {...boxProps(block, {})}
      {...pinProps(block, true)}
    >
      <div style={{ width: 700 }} />
      {list(block.children, { ...context, inherited: { axis: 'x' } })}
    </context.SparkPin>
  ),
  panel: (block, context) => (
    <div data-panel {...boxProps(block, { height: block.size + 200 })}>
      <Gap height={500} />
      {list(block.children, { ...context, inherited: { container: 'nearest' } })}
      <Gap height={800} />
    </div>
  ),
  strip: (block, context) => (
    <context.SparkPin length={block.size * 4} {...boxProps(block, { overflowX: 'clip' })}>
      <context.SparkScroll
        style={{ display: 'flex', width: 'max-content', paddingLeft: 700 }}
        {...sparkProps({ ...block, timeline: 'fade' }, context)}
        timeline={{ from: { x: 0 }, to: { x: -2000 } }}
      >
        {list(block.children, { ...context, inherited: { axis: 'x' } })}
      </context.SparkScroll>
    </context.SparkPin>
  ),
  // The documented thresholds lie at 100 elements, for the compositor, and at 500, from where far ones wait.
  list: (block, context) => many(block.size > 300 ? 105 : 30, block, context),
  crowd: (block, context) => many(510, block, context),
};

/** Renders again only when its cards change, which keeps the other events quick. */
const Cards = React.memo(function Cards({ count, SparkScroll, turn, log, extras, ...block }: any) {
  // The waits of so many siblings would add up, so a stagger keeps only its time.
  const options = block.options === 'staggered' ? 'timed' : block.options;
  return Array.from({ length: count }, (_, index) => {
    const id = `${idOf(block)}-${index}`;
    const listens = block.listens && index % 10 === 0;
    const props = sparkProps({ ...block, options, listens }, { turn, log, extras } as Context, id);
    return (
      <SparkScroll key={index} id={id} data-card style={{ height: 80 }} {...props}>
        {index % 25 === 24 && badgeOf(block)}
      </SparkScroll>
    );
  });
});

function many(count: number, block: Block, { SparkScroll, turn, log, extras }: Context) {
  const { id, timeline, options, badge, listens } = block;
  return (
    <div {...boxProps(block, {})}>
      <Cards {...{ count, SparkScroll, turn, log, extras, id, timeline, options, badge, listens }} />
    </div>
  );
}

const NEVER = new Promise(() => {});

function Loading(): never {
  throw NEVER;
}

function list(blocks: Block[], context: Context) {
  return blocks.map((block) => {
    const content = KINDS[block.kind](block, context);
    const mode = block.hidden === 'activity' ? 'hidden' : 'visible';
    return (
      <Suspense key={block.id} fallback={<Gap height={50} />}>
        {Activity ? <Activity mode={mode}>{content}</Activity> : content}
        {block.hidden === 'suspense' && <Loading />}
      </Suspense>
    );
  });
}

export const renderPage = (blocks: Block[], footer: number, context: Context) => (
  <main style={{ overflowX: 'clip' }}>
    <Gap height={600} />
    {list(blocks, context)}
    <div id="end" style={{ height: footer }} />
  </main>
);
