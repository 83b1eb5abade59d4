import { useMemo, type ReactElement } from 'react';
import { createSpark, type Animator, type SparkOptions, type Timeline } from 'spark-scroll-react';

interface CheckProps {
  timeline: Timeline;
  options: SparkOptions;
  animator: Animator;
  /** Must keep its identity until the timeline changes. */
  onProblem(problem: string): void;
}

/** Without the name of the element and its components, which are the playground's own. */
const problemIn = ({ message }: Error): string =>
  message.replace(/^spark-scroll: <.*?> | \(in [\w, ]+\)$/g, '');

/** Has the library check a timeline. It reports a mistake once for each element, so each timeline gets a new one. */
export function Check({ timeline, options, animator, onProblem }: CheckProps): ReactElement {
  const { SparkScroll } = useMemo(
    () => createSpark({ animator, onError: (error) => onProblem(problemIn(error)) }),
    [animator, onProblem],
  );
  return <SparkScroll.span hidden timeline={timeline} spark={{ ...options, disabled: true }} />;
}
