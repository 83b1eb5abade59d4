import { gsap } from 'gsap';
import { Component } from 'react';
import GSAP from 'spark-scroll-react/enhancer';
import { expect, test } from 'vitest';
import { PAUSED, show, xOf } from '../support';

// The tsconfig.json beside this file turns legacy decorators on.
const slide = ({ target }) => gsap.to(target, { x: '+=80', ...PAUSED });

test('as a legacy decorator, called or not', () => {
  class Base extends Component<any> {
    declare addAnimation: any;
    componentDidMount() {
      this.addAnimation(this.props.source).progress(0.5);
    }
    render() {
      return <div id={this.props.id} />;
    }
  }
  @GSAP()
  class Called extends Base {}
  @GSAP
  class Bare extends Base {}
  @GSAP({ slide })
  class Named extends Base {}
  show(
    <>
      <Called id="a" source={slide} />
      <Bare id="b" source={slide} />
      <Named id="c" source="slide" />
    </>,
  );
  expect(['a', 'b', 'c'].map(xOf)).toEqual([40, 40, 40]);
});
