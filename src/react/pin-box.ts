'use client';

import { createElement, forwardRef, useEffect, useImperativeHandle, useRef } from 'react';
import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import { describe } from '../dom/elements.js';
import { HELD } from '../dom/pin-markup.js';
import { warnIfUnstuck } from './sticky-warning.js';
import { PinContext } from './pin-context.js';

/** Other props, and the ref, go to the outer `div`. */
export interface SparkPinProps extends HTMLAttributes<HTMLDivElement> {
  /** How much scrolling the children hold still for: px, or a CSS length. Default `'100vh'`. */
  length?: number | string;
  /** How far from the top of the viewport they hold: px, or a CSS length. Default 0. */
  top?: number | string;
}

/** The elements of a `SparkPin`, with nothing of the engine. */
export const PinBox: ForwardRefExoticComponent<SparkPinProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function PinBox({ length = '100vh', top = 0, children, ...passed }, ref) {
    const outer = useRef<HTMLDivElement>(null);
    useImperativeHandle(ref, () => outer.current!, []);

    useEffect(() => {
      const pin = outer.current!;
      const [stuck, spacer] = pin.children as unknown as [HTMLElement, HTMLElement];
      // The browser has dropped a value that it cannot use. A percentage is valid CSS, but here it is of nothing.
      for (const [name, value, isValid] of [
        ['length', length, /^[^-%][^%]*$/.test(`${length}`) && spacer.style.height],
        ['top', top, stuck.style.top],
      ]) {
        if (!isValid && !reported.has(pin)) {
          reported.add(pin);
          const remedy = 'Use px, 0 or more, or a CSS length such as "200vh".';
          console.error(
            Error(`spark-scroll: SparkPin ${describe(pin)} "${name}": cannot be "${value}". ${remedy}`),
          );
        }
      }
      if (process.env.NODE_ENV !== 'production') warnIfUnstuck(pin);
    }, [length, top]);

    return createElement(
      'div',
      { ...passed, ref: outer },
      createElement(
        'div',
        // flow-root keeps the children's margins inside, where they cannot shorten the stretch.
        { [HELD]: '', style: { position: 'sticky', top, display: 'flow-root' } },
        createElement(PinContext.Provider, { value: outer }, children),
      ),
      createElement('div', { style: { height: length } }),
    );
  });

const reported = /* @__PURE__ */ new WeakSet<Element>();
