import { SparkScroll } from 'spark-scroll-react';
import { SparkScroll as Css } from 'spark-scroll-react/css';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, scrollTo } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { BOX, FADE, mount, opacity, Page, watched } from '../../support/page.js';
import { all, dragBy, enter, keys, opened, press, texts } from './panel.js';

const App = ({ Box = SparkScroll.div, at = 2000, ...props }: any) => (
  <Page at={at}>
    <Box id="box" style={BOX} {...props} />
    <p id="hidden" hidden />
    <SparkInspector />
  </Page>
);

async function inspect(props) {
  const { rerender } = await mount(<App {...props} />);
  await opened();
  return (next) => rerender(<App {...props} {...next} />);
}

const said = () => texts('.status p').filter((text) => !text.startsWith('Handed over'));
const saying = (...expected) =>
  expect.poll(said, { timeout: 5000 }).toEqual(expected.map((text) => expect.stringContaining(text)));
const FAR = { topBottom: { opacity: 0 }, 'topTop+3000': { opacity: 1 } };

describe.each([
  ['the engine', SparkScroll.div],
  ['/css', Css.div],
])('on %s', (_, Box) => {
  test.each([
    [
      { timeline: { '#gone topBottom': { opacity: 0 }, '#gone topTop': { opacity: 1 } } },
      ['none of its keys has a position', '"#gone": no element has this id'],
    ],
    [{ timeline: { topBottom: { x: -5 }, '#hidden topTop': { x: 0 } } }, ['<p#hidden> is not displayed']],
    [{ timeline: { '@media (max-width: 1px)': FADE } }, ['does not match @media (max-width: 1px)']],
    [{ timeline: FADE, spark: { media: '(min-width: 800)' } }, ['does not match', 'is no valid media query']],
    [{ timeline: FADE, at: 0 }, ['All of its keys lie at or before position 0']],
    [{ timeline: FADE, at: 400 }, ['"topBottom" lies before position 0']],
    [{ timeline: { '& li': FADE }, children: <p /> }, ['"& li": matches nothing']],
    [{ timeline: { '& li': FADE } }, ['It is empty, so & li matches nothing']],
    [{ timeline: { ...FADE, '& li': {} } }, ['& li has no keys']],
    [{ timeline: FAR }, ['"topTop+3000": scrolling ends before']],
    [{ timeline: { ...FAR, 'topTop+3000': 'own' } }, []],
    [
      { timeline: { topBottom: { y: 9 }, topTop: { y: 0 } }, style: { display: 'inline' }, children: 'a' },
      ['no effect on an inline box'],
    ],
  ])('the true reason is given, %#', async (props, reasons) => {
    await inspect({ Box, ...props });
    await saying(...reasons);
  });

  test('it says that once holds an entrance that has played', async () => {
    await inspect({ Box, timeline: FADE, spark: { once: true, duration: 20, trigger: 'topCenter' } });
    await scrollTo(1700);
    await expect.poll(() => opacity()).toBe(1);
    await frames(3);
    await saying();
    await scrollTo(1400);
    await saying('spark.once keeps it');
  });

  test('a getter that throws is reported, and the panel works again once it is gone', async () => {
    const timeline = Object.defineProperty({ ...FADE }, 'topCenter', {
      enumerable: true,
      get() {
        throw Error('no');
      },
    });
    const render = await inspect({ Box, timeline });
    await saying('none of its keys could be read', '"timeline": threw no');
    render({ timeline: FADE });
    await saying();
    await enter('opacity', '0.2');
    render({ timeline });
    await saying('none of its keys could be read', '"timeline": threw no');
  });
});

test('it says that once holds a timeline that has played', async () => {
  await inspect({ timeline: FADE, spark: { once: true } });
  await scrollTo(2100);
  await saying();
  await scrollTo(1400);
  await saying('spark.once keeps it');
});

describe('a report lasts as long as its cause', () => {
  test('a mistake in the props, also when it comes back', async () => {
    const { SparkScroll, errors } = watched();
    const timeline = { ...FADE, topBotom: {} };
    const render = await inspect({ Box: SparkScroll.div, timeline });
    await saying('unknown key');
    render({ timeline: FADE });
    await saying();
    render({ timeline });
    await saying('unknown key');
    expect(errors).toHaveLength(1);
  });

  test('a page that is too short', async () => {
    await inspect({ timeline: FAR });
    await saying('scrolling ends before');
    byId('page').style.height = '9000px';
    await saying();
  });

  test.runIf(DEVELOPMENT)('a selector that has no match', async () => {
    const render = await inspect({ timeline: { '& b': FADE }, children: <p /> });
    await expect.poll(() => all('.status .problem').length, { timeout: 5000 }).toBe(1);
    await saying('matches nothing');
    render({ children: <b /> });
    await saying();
  });

  test('a handler that throws', async () => {
    const timeline = (onDown) => ({ ...FADE, topCenter: { onDown } });
    const render = await inspect({
      Box: watched().SparkScroll.div,
      timeline: timeline(() => JSON.parse('')),
    });
    await scrollTo(2000);
    await scrollTo(0);
    await saying('"topCenter": threw');
    render({ timeline: timeline(() => {}) });
    await scrollTo(2000);
    await saying();
  });

  test.runIf(DEVELOPMENT)(
    'a key that is dragged out of reach and back, which the console is spared',
    async () => {
      const warn = vi.spyOn(console, 'warn');
      await inspect({ timeline: { topBottom: { opacity: 0 }, 'topTop+2190': { opacity: 1 } } });
      await dragBy(all('.key')[1], 100, 150, 200);
      await saying(`"${keys()[1][0]}": scrolling ends before`);
      await press(all('.key')[1], 'ArrowRight');
      await saying(`"${keys()[1][0]}": scrolling ends before`);
      await dragBy(all('.key')[1], -500);
      await frames();
      await saying();
      expect([opacity(), warn.mock.calls]).toEqual([0, []]);
    },
  );
});
