import { useMemo } from 'react';
import type {
  ComponentPropsWithoutRef,
  ComponentRef,
  ElementType,
  ReactElement,
  ReactNode,
  Ref,
} from 'react';
import { useHost } from '../react/host.js';
import type { Host } from '../dom/elements.js';
import type { FormulaProps, Formulas } from './formulas.js';

export interface TrackedRefProps<Type extends ElementType> {
  /** Gets what a `ref` on the tracked component would get. */
  trackedRef?: Ref<ComponentRef<Type>>;
}

interface OwnProps<Type extends ElementType, List extends Formulas>
  extends FormulaProps<List>, TrackedRefProps<Type> {
  /** The tag or component to track. */
  component?: Type;
}

/** Our props, and those that pass through to the tracked component. */
export type TrackingProps<Type extends ElementType, List extends Formulas> = OwnProps<Type, List> &
  Partial<Omit<ComponentPropsWithoutRef<Type>, keyof OwnProps<Type, List> | 'children'>>;

/** The same props from the inside, where the formulas and the component are not known. */
export interface UntypedProps extends OwnProps<ElementType, Formulas> {
  children: (...values: unknown[]) => ReactNode;
}

export interface HostedProps {
  type: ElementType;
  props: { trackedRef?: Ref<unknown>; children?: unknown };
  userRef?: Ref<unknown>;
  onHost: (host: Host) => void;
}

/** Sets a ref, and returns what clears it. */
function attach(ref: Ref<unknown> | undefined, value: unknown): () => void {
  const set = (next: unknown): unknown =>
    typeof ref === 'function' ? ref(next) : ref && (ref.current = next);
  const cleanup = set(value);
  return typeof cleanup === 'function' ? (cleanup as () => void) : () => set(null);
}

function bothRefs(first: Ref<unknown>, second: Ref<unknown>): Ref<unknown> {
  let cleanups: (() => void)[] = [];
  return (value) => {
    cleanups.forEach((cleanup) => cleanup());
    cleanups = value === null ? [] : [attach(first, value), attach(second, value)];
  };
}

/** Renders the tracked component, and reports its element. */
export function Hosted({
  type,
  props: { trackedRef, ...props },
  userRef,
  onHost,
}: HostedProps): ReactElement {
  const ref = useMemo(
    () => (trackedRef && userRef ? bothRefs(trackedRef, userRef) : (trackedRef ?? userRef ?? undefined)),
    [trackedRef, userRef],
  );
  return useHost(type, props, ref, onHost);
}

/** The props that belong to the tracked component. */
export const passedOn = (props: object): object =>
  Object.fromEntries(
    Object.entries(props).filter(([name]) => !['component', 'formulas', 'children'].includes(name)),
  );
