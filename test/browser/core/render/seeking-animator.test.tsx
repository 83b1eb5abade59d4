// Animators for the 2017 package seek a paused GSAP timeline, which draws nothing when its time has not changed.
import gsap from 'gsap';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { BOX, mount, Page, watched } from '../../../support/page.js';
import { resize, styleOf } from '../../../support/scroll.js';

function instance() {
  const timeline = gsap.timeline({ paused: true });
  let keyframes: { at: number; values: object }[] = [];
  function build(element: Element) {
    timeline.clear();
    keyframes.slice(1).forEach((to, index) => {
      const from = keyframes[index]!;
      const options = { duration: to.at - from.at, ease: 'none', immediateRender: false };
      timeline.fromTo(element, { ...from.values }, { ...to.values, ...options }, from.at);
    });
  }
  return {
    addActor: ({ context }: any) => ({
      keyframe: (at: number, values: object) => keyframes.push({ at, values }),
      moveKeyframe(from: number, to: number) {
        for (const keyframe of keyframes) if (keyframe.at === from) keyframe.at = to;
        build(context);
      },
      removeAllKeyframes: () => (keyframes = []),
      finishedAddingKeyframes: () => build(context),
    }),
    update: (position: number) => void timeline.seek(position),
  };
}

test.each([
  ['opacity', 0, 0.8],
  ['width', 100, 300],
  ['marginLeft', 0, 80],
  ['marginTop', 0, 80],
])('its %s is drawn, and stays when the page is measured again', async (name, from, to) => {
  const { SparkScroll, invalidate, errors } = watched({ animator: { instance } });
  const expectAt = (share: number) =>
    expect(parseFloat(styleOf()[name])).toBeCloseTo(from + (to - from) * share);
  await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={{ topBottom: { [name]: from }, topTop: { [name]: to } }} />
    </Page>,
  );
  await scrollTo(1600);
  expectAt(0.5);
  await resize();
  expectAt(0.5);
  invalidate();
  expectAt(0.5);
  byId('box').className = 'any';
  await frames();
  expectAt(0.5);
  await scrollTo(1800);
  expectAt(0.75);
  await scrollTo(2200);
  await resize();
  expectAt(1);
  expect(errors).toEqual([]);
});
