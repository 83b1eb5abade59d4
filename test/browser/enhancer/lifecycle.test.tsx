import { act, fireEvent } from '@testing-library/react';
import { gsap } from 'gsap';
import {
  Component,
  createRef,
  memo,
  startTransition,
  Suspense,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import GSAP, { useAnimations } from 'spark-scroll-react/enhancer';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames } from '../../support/frames';
import { DEVELOPMENT } from '../../support/mode.js';
import { forbidErrors, LINEAR, mount, movable, PAUSED, show, takeErrors, xOf } from './support';

forbidErrors();

const slide = ({ target }) => gsap.to(target, { x: '+=100', ...PAUSED });

describe('a class', () => {
  test.each(['constructor', 'componentDidMount'])('adds one animation from its %s', (when) => {
    class Scene extends Component<any> {
      declare addAnimation: any;
      constructor(props) {
        super(props);
        if (when === 'constructor') this.addAnimation(slide).time(30);
      }
      componentDidMount = () => {
        if (when !== 'constructor') this.addAnimation(slide).time(30);
      };
      render = () => movable(this.props);
    }
    const Enhanced = GSAP(Scene);
    const { rerender } = show(<Enhanced />);
    expect(xOf()).toBe(30);
    rerender(<Enhanced left={5} />);
    expect(xOf()).toBe(35);
  });

  test('keeps its statics and lifecycle methods, and sees the animated page in componentDidUpdate', () => {
    const seen: unknown[] = [];
    class Scene extends Component<any> {
      static defaultProps = { left: 1 };
      getSnapshotBeforeUpdate = () => 'snapshot';
      componentDidUpdate(_props, _state, snapshot) {
        seen.push(snapshot, xOf());
      }
      componentWillUnmount() {
        seen.push('unmount');
      }
      render() {
        return movable(this.props);
      }
    }
    const Enhanced: any = GSAP(Scene);
    const ref = createRef<any>();
    const { rerender, unmount } = show(<Enhanced ref={ref} />);
    seen.length = 0;
    const controller = ref.current.addAnimation(slide).time(10);
    expect([Enhanced.displayName, ref.current instanceof Scene, xOf()]).toEqual(['GSAP(Scene)', true, 11]);
    rerender(<Enhanced ref={ref} left={2} />);
    ref.current.removeAnimation(controller);
    expect(xOf()).toBe(2);
    unmount();
    expect(seen).toEqual(['snapshot', 12, 'unmount']);
  });

  test('takes sources by name', () => {
    mount(undefined, {}, { slide }).add('slide').time(25);
    expect(xOf()).toBe(25);
  });

  test('unmounting kills everything, and later calls do nothing', async () => {
    const { add, unmount } = mount();
    const box = byId('box');
    const onUpdate = vi.fn();
    const source = ({ target }) => {
      gsap.to(target, { top: 9, repeat: -1, onUpdate });
      return gsap.timeline({ onUpdate }).to(target, { x: 100, ...LINEAR });
    };
    const controller = add(source).time(50);
    controller.tweenTo(90, { onUpdate });
    await frames();
    unmount();
    onUpdate.mockClear();
    controller.restart();
    add(source).play();
    await frames(3);
    expect([onUpdate.mock.calls.length, gsap.getTweensOf(box), box.style.cssText]).toEqual([0, [], '']);
  });
});

describe('errors', () => {
  test.each([
    [undefined, 'needs a function or the name of one (slide), but got undefined'],
    ['slid', 'needs a function or the name of one (slide), but got "slid"'],
    ['toString', 'but got "toString"'],
    [() => {}, 'must return a GSAP tween or timeline, but returned undefined'],
    [() => ({ play() {} }), 'but returned object'],
  ])('the source %s is refused by name, and the component goes on', (source, message) => {
    const { add, update } = mount(movable, {}, { slide });
    expect(() => add(source)).toThrow(/^spark-scroll: .*<Scene>/);
    expect(() => add(source)).toThrow(message);
    add('slide').time(10);
    update({ left: 1 });
    expect(xOf()).toBe(11);
  });

  test("a source's own error is logged, and leaves nothing behind", () => {
    const source = ({ target }) => {
      gsap.set(target, { x: 50 });
      throw new RangeError('mine');
    };
    const { add } = mount();
    act(() => void add(source));
    expect(takeErrors()).toEqual(['RangeError: mine']);
    expect([xOf(), (gsap.context as any)()]).toEqual([0, undefined]);
  });

  test('a bad source from a constructor is reported, and the page stays', () => {
    class Early extends Component {
      controller = (this as any).addAnimation(() => 1);
      render = () => movable({ left: 3 });
    }
    const Enhanced = GSAP(Early);
    show(<Enhanced />);
    expect(xOf()).toBe(3);
    expect(String(vi.mocked(console.error).mock.calls)).toMatch(/^TypeError: [^,]*<Early> must return/);
    vi.mocked(console.error).mockClear();
  });

  test('a function component is pointed to the hook', () => {
    const Plain = () => null;
    expect(() => GSAP(Plain as any)).toThrow(/<Plain> is not one.*useAnimations/);
    expect(() => GSAP()(memo(Plain) as any)).toThrow(/useAnimations/);
  });
});

describe('useAnimations', () => {
  test.each([
    ['useEffect', useEffect],
    ['useLayoutEffect', useLayoutEffect],
  ])('adds one animation from %s, follows its base, and ends on unmount', (_, useSomeEffect) => {
    function Scene() {
      const [left, setLeft] = useState(0);
      const { addAnimation, enhance } = useAnimations();
      useSomeEffect(() => {
        addAnimation(({ target }) => slide({ target: target.find({ key: 'box' }) })).time(30);
      }, [addAnimation]);
      return enhance(
        <div onClick={() => setLeft(left + 5)}>
          <p id="box" key="box" style={{ transform: `translateX(${left}px)` }} />
        </div>,
      );
    }
    const { unmount } = show(<Scene />);
    const box = byId('box');
    expect(xOf()).toBe(30);
    fireEvent.click(box);
    expect(xOf()).toBe(35);
    unmount();
    expect(gsap.getTweensOf(box)).toEqual([]);
  });

  test('a transition that has not been committed leaves the animation as it is', async () => {
    let add, setLeft;
    const never = new Promise(() => {});
    const Wait = ({ left }) => {
      if (left === 5) throw never;
      return null;
    };
    function Scene() {
      const [left, set] = useState(0);
      const { addAnimation, enhance } = useAnimations();
      [add, setLeft] = [addAnimation, set];
      return enhance(
        <>
          {movable({ left })}
          <Wait left={left} />
        </>,
      );
    }
    show(
      <Suspense>
        <Scene />
      </Suspense>,
    );
    const controller = add(slide).time(30);
    await act(async () => startTransition(() => setLeft(5)));
    expect(xOf()).toBe(30);
    controller.time(40);
    await act(async () => setLeft(7));
    expect(xOf()).toBe(47);
  });

  test('an animation from a layout effect starts again when Suspense shows its content again', () => {
    const never = new Promise(() => {});
    const Wait = ({ waiting }) => {
      if (waiting) throw never;
      return null;
    };
    function Scene() {
      const { addAnimation, enhance } = useAnimations();
      useLayoutEffect(() => void addAnimation(slide).time(30), [addAnimation]);
      return enhance(movable({ left: 1 }));
    }
    const app = (waiting) => (
      <Suspense>
        <Scene />
        <Wait waiting={waiting} />
      </Suspense>
    );
    const { rerender } = show(app(false));
    rerender(app(true));
    expect(gsap.getTweensOf(byId('box'))).toEqual([]);
    rerender(app(false));
    expect(xOf()).toBe(31);
  });

  test('uses the newest named sources, and names the component in errors', () => {
    const results = new Set<any>();
    function Banner({ x }) {
      const result = useAnimations({ jump: ({ target }) => gsap.set(target, { x }) });
      useEffect(() => void results.add(result));
      return result.enhance(<div id="box" />);
    }
    show(<Banner x={1} />).rerender(<Banner x={2} />);
    const [{ addAnimation }] = results;
    addAnimation('jump');
    expect([xOf(), results.size]).toEqual([2, 1]);
    expect(() => addAnimation(5)).toThrow('addAnimation() in <Banner>');
    expect(() => addAnimation(() => null)).toThrow('in <Banner> must return');
  });

  test.runIf(DEVELOPMENT)('warns when the output was not passed through enhance', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    function Scene() {
      const { addAnimation } = useAnimations();
      return <button id="box" onClick={() => addAnimation(slide)} />;
    }
    show(<Scene />);
    fireEvent.click(byId('box'));
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Return enhance('));
  });
});
