import { createElement } from 'react';
import type { ElementType, ReactElement, ReactNode } from 'react';
import { applyFormulas } from './formulas.js';
import type { DefaultFormulas, Formulas, Results } from './formulas.js';
import { Hosted, passedOn } from './hosted.js';
import type { TrackingProps, UntypedProps } from './hosted.js';
import { Tracker } from './tracker.js';

export type TrackedProps<
  Type extends ElementType = 'div',
  List extends Formulas = DefaultFormulas,
> = TrackingProps<Type, List> & { children: (...results: Results<List>) => ReactNode };

export type TrackedComponent<Default extends ElementType> = <
  Type extends ElementType = Default,
  const List extends Formulas = DefaultFormulas,
>(
  props: TrackedProps<Type, List>,
) => ReactElement;

/** Makes a component that renders `component`, tracks it, and fills it with what its child function returns. */
export function createTrackedComponent<Default extends ElementType>(
  component: Default,
): TrackedComponent<Default> {
  function Tracked(props: UntypedProps): ReactElement {
    return createElement(Tracker, {
      render(measurement, onHost) {
        const results = applyFormulas(component === 'div' ? 'TrackedDiv' : 'Tracked', props, measurement);
        return createElement(Hosted, {
          type: props.component ?? component,
          props: { ...passedOn(props), children: props.children(...results) },
          onHost,
        });
      },
    });
  }
  return Tracked as TrackedComponent<Default>;
}

/** A div that tracks itself. */
export const TrackedDiv: TrackedComponent<'div'> = /* @__PURE__ */ createTrackedComponent('div');
