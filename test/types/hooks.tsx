import {
  SparkPin,
  SparkScroll,
  useScrollProgress,
  useScrollStep,
  useScrollValue,
  type ScrollProgress,
  type ScrollProgressOptions,
  type ScrollState,
  type ScrollStepOptions,
  type ScrollToRatioOptions,
  type SparkUpdate,
} from 'spark-scroll-react';

type Same<A, B> = [A, B] extends [B, A] ? true : false;

const HOISTED = { from: { n: 0 }, to: { n: [1, 'easeOut'] } };

export function useValues(n: number) {
  const progress = useScrollProgress({
    timeline: {
      ease: 'easeOut',
      topBottom: { count: 0, tint: 'red' },
      '50%': 0,
      500: null,
      topTop: { count: [100, 'easeIn'], tint: ['blue', 'linear'], ease: { count: 'linear' } },
      '@media (min-width: 800px)': { to: { zoom: 2 } },
    },
  });
  const { values } = progress.get();
  true satisfies Same<typeof values, { count: number; tint: string; zoom: number }>;
  values.count.toFixed();
  useScrollValue(({ values }) => values.n, { timeline: HOISTED }) satisfies number;
  useScrollValue(({ values }) => values.n, { timeline: { [`${n}%`]: { n } } }) satisfies number;
  useScrollValue(({ values }) => values.n, {
    timeline: { to: { n, ease: (t: number) => t * t } },
  }) satisfies number;

  // @ts-expect-error: no such value
  useScrollValue(({ values }) => values.other, { timeline: HOISTED });
  // @ts-expect-error: no such key
  useScrollProgress({ timeline: { from: { n: 0 }, topBotom: { n: 1 } } });
  // @ts-expect-error: no plain value
  useScrollProgress({ timeline: { from: { n: { x: 0 } } } });
  // @ts-expect-error: a hook has no matches
  useScrollProgress({ timeline: { '& li': { from: { n: 0 } } } });
}

export function useWithoutTimeline(options: Parameters<typeof useScrollProgress>[0]) {
  const progress = useScrollProgress({ once: true });
  true satisfies Same<ReturnType<typeof progress.get>, SparkUpdate>;
  progress satisfies ReturnType<typeof useScrollProgress>;
  useScrollProgress(options).get().ratio satisfies number;
  useScrollValue<string>(({ ratio }: SparkUpdate) => `${ratio}`);
  progress.scrollTo(1, { duration: 800, ease: 'easeInOutCubic' }) satisfies void;
  // @ts-expect-error: no timeline
  useScrollValue(({ values }) => values);
  // @ts-expect-error: milliseconds
  progress.scrollTo(1, { duration: '1s' });
}

export const snapping = <SparkScroll spark={{ snap: { duration: 600, ease: (t) => t } }} />;
// @ts-expect-error: it snaps to keys
export const wrong = <SparkScroll spark={{ snap: { snapTo: 0.5 } }} />;

export function useTimed(target: { current: HTMLElement | null }) {
  const options: ScrollProgressOptions<typeof HOISTED> = {
    timeline: HOISTED,
    duration: 600,
    delay: 100,
    stepped: true,
  };
  const progress: ScrollProgress<ScrollState<typeof HOISTED>> = useScrollProgress(options);
  progress.get().values.n satisfies number;
  progress.scrollTo(1, { behavior: 'smooth' } satisfies ScrollToRatioOptions);
  useScrollValue(({ ratio }) => ratio, {
    duration: 600,
    trigger: ['topCenter', 'bottomTop'],
    autoplay: false,
  });
  // @ts-expect-error: no such key
  useScrollProgress({ duration: 600, trigger: 'topCentre' });

  useScrollStep('h2') satisfies number;
  useScrollStep('h2', { target, at: 'topTop-120', container: 'nearest' } satisfies ScrollStepOptions);
  // @ts-expect-error: no such key
  useScrollStep('h2', { at: 'topCentre' });
}

export const panels = <SparkPin slide top="center" spark={{ smooth: { damping: 20 }, snap: true }} />;
// @ts-expect-error: a pin takes only smooth and snap
export const timedPin = <SparkPin slide spark={{ duration: 600 }} />;
