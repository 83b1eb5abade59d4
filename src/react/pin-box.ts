'use client';

import { createElement, forwardRef, useCallback, useEffect, useImperativeHandle, useRef } from 'react';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { describe, hasLayout } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import { PinContext } from './pin-context.js';
import { pinElements } from './pin-elements.js';
import {
  needsOf,
  pinMistakes,
  ROUGH_PARSER,
  type Parser,
  type PinNeeds,
  type SparkPinProps,
} from './pin-props.js';

export type PinComponent = ForwardRefExoticComponent<SparkPinProps & RefAttributes<HTMLDivElement>>;

export interface DrivenPin {
  /** Takes the pin's `spark` prop, after each render. */
  update(spark: SparkPinProps['spark']): void;
  stop: Undo;
}

/** Starts what a pin needs script for: sliding, centring, and holding where it cannot stick. */
export type PinDriver = (outer: Element, needs: PinNeeds) => DrivenPin;

const BROWSER_PARSER: Parser = {
  accepts: (property, value) => CSS.supports(property, value),
  isQuery: (media) => matchMedia(media).media !== 'not all',
};

function useChecks(outer: { current: Element | null }, props: SparkPinProps): void {
  const { length, top, slide, media, spark } = props;
  const reported = useRef('');
  useEffect(() => {
    const pin = outer.current ?? undefined;
    // The parsers of jsdom and happy-dom refuse units that browsers know.
    const mistakes = pinMistakes(
      { length, top, slide, media, spark },
      hasLayout() ? BROWSER_PARSER : ROUGH_PARSER,
    );
    if (reported.current === mistakes.join()) return;
    reported.current = mistakes.join();
    for (const mistake of mistakes)
      console.error(Error(`spark-scroll: SparkPin ${describe(pin)} ${mistake}`), pin);
  }, [outer, length, top, slide, media, spark]);
}

/** Makes a `SparkPin`. It has nothing of the engine but what `drive` brings. */
export const pinWith = (drive: PinDriver): PinComponent =>
  forwardRef(function SparkPin(props, ref) {
    const outer = useRef<HTMLDivElement | null>(null);
    const driven = useRef<DrivenPin | null>(null);
    const { slides, centers } = needsOf(props);
    // A ref, so that the pin reaches the engine in the same commit as its children.
    const attach = useCallback(
      (element: HTMLDivElement | null) => {
        driven.current?.stop();
        outer.current = element;
        driven.current = element && drive(element, { slides, centers });
      },
      [slides, centers],
    );
    useImperativeHandle(ref, () => outer.current!, []);
    useEffect(() => driven.current?.update(props.spark));
    useChecks(outer, props);

    const element = createElement('div', { ...pinElements(props), ref: attach });
    return createElement(PinContext.Provider, { value: outer }, element);
  });
