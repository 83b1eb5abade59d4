import { renderToString } from 'react-dom/server';
import * as track from 'spark-scroll-react/track';
import * as formulas from 'spark-scroll-react/track/tracking-formulas';
import { expect, test } from 'vitest';

const { defaultRect, Track, TrackDocument, TrackedDiv } = track as any;

test('the entry has the components and the very same formulas', () => {
  expect(Object.keys(formulas)).toHaveLength(13);
  expect(track).toMatchObject({ ...formulas });
  expect(
    Object.keys(track)
      .filter((name) => !(name in formulas))
      .sort(),
  ).toEqual([
    'Track',
    'TrackDocument',
    'TrackedDiv',
    'createInjector',
    'createTrackedComponent',
    'defaultRect',
  ]);
});

test('positions are cut to whole pixels, towards zero', () => {
  const at = (top) => ({ ...defaultRect, top });
  expect([10.9, -10.9, -0.2].map((top) => formulas.topTop(at(0))(at(top)))).toEqual([10, -10, 0]);
  expect(formulas.topCenter(at(-100), { clientHeight: 301 })(at(200))).toBe(149);
});

test('on the server, every formula gives its unmeasured value', () => {
  const { isMeasured, calculateScrollY, centerCenter } = formulas;
  const html = renderToString(
    <TrackDocument formulas={[isMeasured, calculateScrollY, centerCenter]}>
      {(measured, y, centred) => (
        <TrackedDiv formulas={[centred]}>
          {(position) => (
            <Track component="h2">
              {(H2, rect) => <H2>{[measured, y, position, rect === defaultRect].join()}</H2>}
            </Track>
          )}
        </TrackedDiv>
      )}
    </TrackDocument>,
  );
  expect(html).toBe('<div><h2>false,0,0,true</h2></div>');
});

test.each(Object.entries({ Track, TrackDocument, TrackedDiv }))('%s names a bad prop', (name, Component) => {
  const render = (props) => () => renderToString(<Component children={() => null} {...props} />);
  expect(render({ children: <p /> })).toThrow(`spark-scroll: <${name}> needs a function as its only child`);
  expect(render({ formulas: formulas.topTop })).toThrow('needs an array of functions');
  expect(render({ formulas: [formulas.topTop, undefined] })).toThrow('formulas[1], but got undefined');
});
