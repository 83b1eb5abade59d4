// What people write after years of GSAP gets a message with our spelling.
import { createRef } from 'react';
import { describe, expect, test } from 'vitest';
import { DEVELOPMENT } from '../../support/mode.js';
import { BOX, FADE, mount, opacity, Page, watched } from '../../support/page.js';
import { listenTo } from '../../support/scroll.js';

async function messagesOf(props: object, at?: number) {
  const warnings = listenTo('warn');
  const { SparkScroll, errors } = watched();
  await mount(
    <Page at={at}>
      <SparkScroll id="box" style={BOX} timeline={FADE} {...props}>
        <p style={{ margin: 0 }}>one</p>
        <p style={{ margin: 0 }}>two</p>
      </SparkScroll>
    </Page>,
  );
  return { errors, warnings: warnings() };
}

const inKeyframe = (values: object) => ({ timeline: { ...FADE, topCenter: values } });
const beside = (members: object) => ({ timeline: { ...FADE, ...members } });
const spark = (options: object) => ({ spark: options });
const TIMED = { from: { opacity: 0 }, to: 'own' };

describe.runIf(DEVELOPMENT)('development builds', () => {
  test.each<[object, string]>([
    [inKeyframe({ yPercent: -50 }), 'Write y: "-50%"'],
    [inKeyframe({ autoAlpha: 0 }), 'Write opacity'],
    [inKeyframe({ rotationX: 9 }), 'Write rotateX'],
    [inKeyframe({ drawSVG: '50%' }), 'spark-scroll-react/gsap'],
    [inKeyframe({ duration: 0.6 }), 'spark={{ duration: 600 }}'],
    [inKeyframe({ stagger: 0.1 }), '"& > *"'],
    [inKeyframe({ scrollTrigger: { scrub: true } }), 'The keys say where'],
    [inKeyframe({ onComplete() {} }), 'onDown, at the last key'],
    [inKeyframe({ x: '+=100' }), 'the value to arrive at'],
    [inKeyframe({ pathLength: 1 }), 'animate strokeDashoffset'],
    [inKeyframe({ originX: 0 }), 'Write transformOrigin'],
    [beside({ 'center+=20% bottom': { x: 0 } }), 'Write "centerBottom+20%"'],
    [beside({ 'center+=20% 80%': { x: 0 } }), 'A key takes one offset'],
    [beside({ 'topTop+=100': { x: 0 } }), 'Write "topTop+100"'],
    [beside({ onComplete() {} }), 'onDown, at the last key'],
    [spark({ onComplete() {} }), 'onDown, at the last key'],
    [spark({ onStart() {} }), 'onDown, at the first key'],
    [spark({ start: '20% 80%' }), 'a key such as "topBottom"'],
    [beside({ 'top 80%': { x: 0 } }), 'Write "topTop-80vh"'],
    [beside({ '#above bottom center': { x: 0 } }), 'Write "#above bottomCenter"'],
    [beside({ '#above': { x: 0 } }), '"#above topCenter"'],
    [beside({ '+=500': { x: 0 } }), '"topTop+500"'],
    [beside({ stagger: 100 }), '"& > *"'],
    [beside({ p: FADE }), 'write "& p"'],
    [beside({ '.card > a': FADE }), 'write "& .card > a"'],
    [beside({ '(min-width: 600px)': FADE }), '"@media (min-width: 600px)"'],
    [beside({ y: 40 }), '{ topBottom: { y: … }, topCenter: "own" }'],
    [beside({ duration: 600 }), 'spark={{ duration: … }}'],
    [beside({ scrub: true }), 'Leave it out'],
    [beside({ end: { x: 0 } }), 'Write "to"'],
    [spark({ scrub: 0.5 }), 'smooth: 500'],
    [spark({ pin: true }), '<SparkPin'],
    [spark({ start: 'top 80%' }), '"topTop-80vh"'],
    [spark({ end: 'bottom top' }), '"bottomTop"'],
    [spark({ end: '+=500' }), '"topTop+500"'],
    [spark({ toggleActions: 'play none none none' }), 'once: true'],
    [spark({ scroller: '#panel' }), 'container'],
    [spark({ onEnter() {} }), 'onDown, at the first key'],
    [spark({ ease: 'power2.out' }), 'in the timeline'],
    [spark({ range: ['top bottom', 'topTop'] }), 'Write "topBottom"'],
    [spark({ duration: 600, trigger: 'top 80%' }), 'Write "topTop-80vh"'],
    [spark({ duration: 600, trigger: '#above' }), '"#above topCenter"'],
    [spark({ trigger: '.hero' }), 'ref as proxy'],
    [spark({ trigger: createRef() }), 'ref as proxy'],
  ])('%j is answered with %s', async (props, spelling) => {
    const { errors, warnings } = await messagesOf(props);
    expect([errors, warnings]).toEqual([[expect.stringContaining(spelling)], []]);
    expect(errors[0]).not.toContain('Did you mean');
  });

  test('an element as trigger is named, and sent to proxy', async () => {
    const { errors } = await messagesOf(spark({ duration: 600, trigger: document.body }));
    expect(errors).toEqual([expect.stringMatching(/cannot be "<body>".*ref as proxy/)]);
  });

  test.each(['refreshPriority', 'onRefresh', 'onRepeat', 'offset', 'target', 'amount', 'margin', 'paused'])(
    'the option %s is like none of ours, and gets no suggestion',
    async (name) => {
      const { errors } = await messagesOf(spark({ [name]: 1 }));
      expect(errors).toEqual([expect.stringMatching(/unknown option\. Check its spelling\.$/)]);
    },
  );

  test.each(['overwrite', 'clearProps', 'force3D', 'keyframes', 'modifiers', 'svgOrigin'])(
    'the property %s is like none of ours, and gets no suggestion',
    async (name) => {
      const { errors } = await messagesOf(inKeyframe({ [name]: 1 }));
      expect(errors).toEqual([expect.stringMatching(/Check its spelling\.$/)]);
    },
  );

  test.each([
    ['widht', 'width'],
    ['scael', 'scale'],
    ['ratote', 'rotate'],
    ['backgroundColour', 'backgroundColor'],
  ])('%s is taken for %s', async (name, meant) => {
    const { errors } = await messagesOf(inKeyframe({ [name]: 1 }));
    expect(errors).toEqual([expect.stringContaining(`Did you mean "${meant}"?`)]);
  });

  test('a duration in quotes is named as a string', async () => {
    const { errors } = await messagesOf(spark({ duration: '600' }));
    expect(errors).toEqual([expect.stringMatching(/cannot be "600".*as a number and not a string/)]);
  });

  test.each<[object, RegExp]>([
    [spark({ duration: 0.6 }), /"spark.duration": is in milliseconds.*write 600/],
    [spark({ duration: 1 }), /write 1000/],
    [spark({ duration: 600, delay: 0.2 }), /"spark.delay".*write 200/],
    [spark({ snap: { duration: 0.3 } }), /"spark.snap.duration".*write 300/],
    [spark({ smooth: 1 }), /"spark.smooth".*write 1000/],
    [{ timeline: { '& p': TIMED }, spark: { duration: 600, stagger: 0.1 } }, /"spark.stagger".*write 100/],
    [{ timeline: { '& p': { ...TIMED, stagger: 0.1 } }, spark: { duration: 600 } }, /"& p → stagger".*100/],
    [
      { timeline: { topCenter: { opacity: 0, y: 40 } } },
      /"topCenter": opacity: 0 .*never shows.*topTop: "own"/,
    ],
    [{ timeline: { from: { opacity: 0, y: 40 }, to: { y: 0 } } }, /"from": opacity: 0 .*to: "own"/],
    [{ timeline: { topTop: { scale: 0 } } }, /scale: 0 .*"own"/],
    [{ timeline: { topTop: { visibility: 'hidden' } } }, /visibility: hidden .*"own"/],
    [{ timeline: { '& p': { topTop: { opacity: 0 } } } }, /"& p → topTop": opacity: 0/],
  ])('%j is accepted, with one warning', async (props, warning) => {
    expect(await messagesOf(props)).toEqual({ errors: [], warnings: [expect.stringMatching(warning)] });
  });

  test.each<object>([
    { timeline: TIMED },
    { timeline: { topTop: { opacity: 0.5, x: 0, transformOrigin: '0 0' } } },
    { timeline: { topTop: { opacity: 0 } }, spark: { disabled: true } },
    { timeline: { ...FADE, '@media (min-width: 1px)': { from: { x: -9 }, to: 'own' } } },
    { timeline: { '& p': { ...TIMED, stagger: 5 } }, spark: { duration: 100, delay: 0 } },
  ])('nothing is said of %j', async (props) => {
    expect(await messagesOf(props)).toEqual({ errors: [], warnings: [] });
  });

  // The page ends at 4200. The element comes into view at 4000, and is at the centre at 4400.
  // An entrance plays at the end in any case, so only an exit is warned of.
  test.each<[string, object, number]>([
    ['its first key is reached', { timeline: FADE, spark: { duration: 600 } }, 0],
    ['its trigger is reached', { timeline: TIMED, spark: { duration: 600, trigger: 'topBottom+50' } }, 0],
    [
      'its first key is not',
      { timeline: { topCenter: { opacity: 0 }, topTop: 'own' }, spark: { duration: 600 } },
      0,
    ],
    ['its trigger is not', { timeline: TIMED, spark: { duration: 600, trigger: 'topCenter' } }, 0],
    [
      'it is an exit',
      { timeline: { topCenter: 'own', topTop: { opacity: 0 } }, spark: { duration: 600 } },
      1,
    ],
  ])('a timed reveal near the end of the page, when %s', async (_, props, count) => {
    const { warnings } = await messagesOf(props, 4800);
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining('scrolling ends before')));
  });
});

test('a value at one key alone holds everywhere in every build', async () => {
  const { errors } = await messagesOf({ timeline: { topTop: { opacity: 0 } } });
  expect([opacity(), errors]).toEqual([0, []]);
});
