import { DRIVES, HIDDEN, type Block, type Scenario } from './cases.js';

type Of<Kind> = Extract<Block, { kind: Kind }>;

const count = (length: number) => Array.from({ length }, (_, index) => index);

function entranceOf({ drive, hidden }: Of<'reveal' | 'group' | 'text'>, start: object = HIDDEN[hidden]) {
  const { from, to, spark } = DRIVES[drive];
  return { timeline: { [from]: start, [to]: 'own' }, spark, isTimed: 'duration' in spark };
}

function staggerOf({ stagger, anchorsItself }: Of<'group'>, isTimed: boolean) {
  if (stagger === 'none') return;
  if (isTimed && stagger !== 'share') return { each: 15, from: stagger === 'ms' ? 'start' : 'end' };
  return anchorsItself ? undefined : '30%';
}

function Reveal({ block, parts: { SparkScroll } }: any) {
  const { timeline, spark } = entranceOf(block);
  return (
    <SparkScroll.div data-read="" style={{ height: block.height }} timeline={timeline} spark={spark}>
      A reveal
    </SparkScroll.div>
  );
}

function Group({ block, parts: { SparkScroll }, isFiltered }: any) {
  const { timeline, spark, isTimed } = entranceOf(block);
  const ofRows = {
    ...timeline,
    stagger: staggerOf(block, isTimed),
    anchor: block.anchorsItself ? 'self' : undefined,
  };
  const names = isFiltered ? ['found', 'found too'] : count(block.rows);
  return (
    <SparkScroll.ul style={{ margin: 0 }} timeline={{ '& li': ofRows }} spark={spark}>
      {count(block.hiddenRows).map((index) => (
        <li key={index} hidden />
      ))}
      {names.map((name) => (
        <li key={`row ${name}`} data-read="" style={{ height: 40 }}>
          Row {name}
        </li>
      ))}
    </SparkScroll.ul>
  );
}

function Text({ block, parts: { SparkText } }: any) {
  const { timeline, spark, isTimed } = entranceOf(block, block.mask ? { y: '100%' } : undefined);
  return (
    <SparkText.h2
      data-read-pieces=""
      style={{ margin: 0, font: '32px/40px sans-serif' }}
      by={block.by}
      mask={block.mask}
      timeline={{ ...timeline, stagger: isTimed ? 5 : '30%' }}
      spark={spark}
    >
      Every word rises <em>in its turn</em>
    </SparkText.h2>
  );
}

function Story({ block, parts: { SparkPin, SparkScroll } }: any) {
  const timeline = { '& p': { from: { opacity: 0 }, to: { opacity: 1 }, stagger: '100%' } };
  return (
    <SparkPin length={block.length}>
      <SparkScroll.section
        style={{ height: block.height, display: 'grid', placeContent: 'end' }}
        timeline={timeline}
      >
        {['Dawn', 'Noon', 'Dusk'].map((time) => (
          <p key={time} data-read="">
            {time}
          </p>
        ))}
      </SparkScroll.section>
    </SparkPin>
  );
}

function Slide({ block: { cards, width, height }, parts: { SparkPin } }: any) {
  return (
    <SparkPin slide>
      {count(cards).map((index) => (
        <div key={index} data-read="" style={{ width, height }}>
          Card {index}
        </div>
      ))}
    </SparkPin>
  );
}

const KINDS = { reveal: Reveal, group: Group, text: Text, story: Story, slide: Slide };

export function Page({
  scenario,
  parts,
  isChanged,
}: {
  scenario: Scenario;
  parts: object;
  isChanged: boolean;
}) {
  const change = isChanged ? scenario.change : 'none';
  return (
    <div
      id="page"
      style={scenario.inPanel ? { height: '100vh', overflowY: 'auto', scrollbarWidth: 'none' } : {}}
    >
      <style>{'@media (max-width: 500px) { #side { display: none } }'}</style>
      <div id="side" />
      <header style={{ height: scenario.header }} />
      {scenario.blocks.map((block, index) => {
        const Kind = KINDS[block.kind];
        return <Kind key={index} block={block} parts={parts} isFiltered={change === 'filter'} />;
      })}
      <footer style={{ height: change === 'noFooter' ? 0 : scenario.footer }} />
    </div>
  );
}
