import { useMemo, useState, type ReactElement } from 'react';
import { createSpark } from 'spark-scroll-react';
import { animatorNames, animators, type AnimatorName } from '../site/animators.js';
import { Code } from '../site/code.js';
import { timelineText } from '../site/literal.js';
import { PageHead } from '../site/page-head.js';
import { Star } from '../site/star.js';
import { Switch } from '../site/switch.js';
import { timelines, type SpecimenName } from './specimens.js';

const LOOPS = 'M20 150C90 150 130 40 90 40S80 150 150 150S230 20 185 20S170 150 280 150';

export default function Basics(): ReactElement {
  const [animator, setAnimator] = useState<AnimatorName>('Built-in');
  const { SparkScroll, SparkProxy } = useMemo(
    () => createSpark({ animator: animators[animator] }),
    [animator],
  );

  function specimen(name: SpecimenName): ReactElement {
    const shared = { timeline: timelines[name], 'data-specimen': name };
    if (name === 'Line drawing') {
      return (
        <svg className="line" viewBox="0 0 300 170" aria-hidden>
          <path d={LOOPS} opacity={0.12} />
          <SparkScroll.path d={LOOPS} pathLength={100} strokeDasharray="100 110" proxy={name} {...shared} />
        </svg>
      );
    }
    return (
      <SparkScroll.div className="tile" proxy={name} {...shared}>
        <Star />
      </SparkScroll.div>
    );
  }

  return (
    <>
      <PageHead title="Basics">
        Ten timelines, four animators. Switch at any point: the timelines stay as they are, and so does the
        picture.
      </PageHead>
      <div className="animator-bar">
        <Switch label="Animator" options={animatorNames} value={animator} onChange={setAnimator} />
      </div>
      {(Object.keys(timelines) as SpecimenName[]).map((name) => (
        <section key={name} className="specimen wrap" data-name={name}>
          <div className="specimen-text">
            <h2>{name}</h2>
            <Code source={timelineText(timelines[name])} label={`Timeline of ${name}`} />
          </div>
          <SparkProxy.div proxyId={name} className="plate">
            {specimen(name)}
          </SparkProxy.div>
        </section>
      ))}
    </>
  );
}
