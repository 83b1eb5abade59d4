import { gsap } from 'gsap';
import * as React from 'react';
import { useAnimations } from 'spark-scroll-react/enhancer';
import { expect, test, vi } from 'vitest';
import { byId, frames, until } from '../../support/frames';
import { forbidErrors, show, xOf } from './support';

forbidErrors();

const { ViewTransition } = React as any;

test.runIf(ViewTransition && 'startViewTransition' in document)(
  'a finished animation shows in every frame of a view transition',
  async () => {
    let add, setClassName;
    function Scene() {
      const [className, set] = React.useState('before');
      const { addAnimation, enhance } = useAnimations();
      [add, setClassName] = [addAnimation, set];
      return enhance(
        <ViewTransition>
          <div id="box" className={className} style={{ height: 50 }} />
        </ViewTransition>,
      );
    }
    show(<Scene />);
    add(({ target }) => gsap.to(target, { x: 200 })).progress(1);
    await frames();

    const start = vi.spyOn(document, 'startViewTransition');
    const seen = new Set();
    React.startTransition(() => setClassName('after'));
    await until(() => seen.add(xOf()) && byId('box').className === 'after');
    await start.mock.results[0].value.finished;
    expect([...seen.add(xOf())]).toEqual([200]);
  },
);
