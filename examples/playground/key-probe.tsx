import { useMemo, type ReactElement, type RefObject } from 'react';
import { createSpark, type Animator, type Timeline } from 'spark-scroll-react';

interface KeyProbeProps {
  name: string;
  anchor: RefObject<HTMLElement | null>;
  container: RefObject<HTMLElement | null>;
  /** Must keep its identity. */
  onPlace(name: string, position: number): void;
}

/** Learns where the library puts one key, from an animator that draws nothing. */
export function KeyProbe({ name, anchor, container, onPlace }: KeyProbeProps): ReactElement {
  const { SparkScroll } = useMemo(() => {
    const animator: Animator = {
      instance: () => ({
        addActor: () => ({
          keyframe: (position) => queueMicrotask(() => onPlace(name, position)),
          removeAllKeyframes() {},
        }),
        update() {},
      }),
    };
    // `Check` reports a bad key.
    return createSpark({ animator, onError() {} });
  }, [name, onPlace]);
  const timeline = { [name]: { opacity: 1 } } as Timeline;
  return <SparkScroll.span timeline={timeline} proxy={anchor} spark={{ container }} />;
}
