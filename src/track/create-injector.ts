import { createContext, createElement, forwardRef, useContext, useState } from 'react';
import type { ComponentProps, Context, ElementType, FunctionComponent, ReactElement, ReactNode } from 'react';
import { applyFormulas } from './formulas.js';
import type { DefaultFormulas, Formulas, Results } from './formulas.js';
import { Hosted, passedOn } from './hosted.js';
import type { HostedProps, TrackedRefProps, TrackingProps, UntypedProps } from './hosted.js';
import { Tracker } from './tracker.js';

/** Stands in for the tracked component. Its props are laid over those given to `Track`. */
export type Injected<Type extends ElementType> = FunctionComponent<
  Partial<ComponentProps<Type>> & TrackedRefProps<Type>
>;

export type TrackProps<
  Type extends ElementType = 'div',
  List extends Formulas = DefaultFormulas,
> = TrackingProps<Type, List> & {
  children: (Tracked: Injected<Type>, ...results: Results<List>) => ReactNode;
};

export type Injector<Default extends ElementType> = <
  Type extends ElementType = Default,
  const List extends Formulas = DefaultFormulas,
>(
  props: TrackProps<Type, List>,
) => ReactElement;

// Each Track has its own context, so that its stand-in also works inside another Track.
function createStandIn(): [Context<HostedProps | null>, ElementType] {
  const context = createContext<HostedProps | null>(null);
  const standIn = forwardRef<unknown, object>(function Tracked(props, userRef) {
    const track = useContext(context);
    if (!track)
      throw new Error('spark-scroll: the component from a <Track> was rendered outside that <Track>.');
    return createElement(Hosted, { ...track, props: { ...track.props, ...props }, userRef });
  });
  return [context, standIn];
}

/** Makes a `Track` whose `component` prop has this default. */
export function createInjector<Default extends ElementType>(component: Default): Injector<Default> {
  function Track(props: UntypedProps): ReactElement {
    const [[context, standIn]] = useState(createStandIn);
    return createElement(Tracker, {
      render(measurement, onHost) {
        const results = applyFormulas('Track', props, measurement);
        const value = { type: props.component ?? component, props: passedOn(props), onHost };
        return createElement(context.Provider, { value }, props.children(standIn, ...results));
      },
    });
  }
  return Track as Injector<Default>;
}

/** Hands its child function a component to render, then the formulas' results for that component's element. */
export const Track: Injector<'div'> = /* @__PURE__ */ createInjector('div');
