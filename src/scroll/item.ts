import type { Host } from '../dom/elements.js';
import type { Plan } from './plan.js';
import { createProgress, type Progress } from './progress/progress.js';
import type { ElementSource, SparkOptions } from '../timeline/options.js';
import type { Vocabulary } from '../timeline/parse.js';

/** What one `createSpark` call settles for all of its elements. */
export interface Config extends Vocabulary {
  /** Whether changes to the page are followed unasked. */
  watchesLayout: boolean;
  /** Milliseconds between measurements that nothing has prompted, or 0 for none. */
  interval: number;
  onError?: (error: Error) => void;
  compositor: boolean;
  defaults?: SparkOptions;
  debug: boolean;
}

/** What the latest render asked for. */
export interface Props {
  timeline?: unknown;
  spark?: SparkOptions;
  proxy?: string | ElementSource;
  proxyId?: string;
  callback?: (ratio: number) => void;
  style?: object;
}

/** One component or hook, as React describes it to the engine. */
export interface Item {
  readonly config: Config;
  /** It is kept here because it has to outlast the element: a key stays passed while React hides the component. */
  readonly progress: Progress;
  props: Props;
  /** The outer element of the `SparkPin` around it. */
  pin: ElementSource;
  host: Host;
  /** What has been reported of it. */
  reported?: Set<string>;
  /** The classes that actions have added (true) or removed (false), where that differs from the element's own. */
  classes?: Map<string, boolean>;
}

/** An item with its element and its parsed timeline. This is all that the three phases know of it. */
export interface Target {
  readonly item: Item;
  readonly element: Element;
  readonly plan: Plan;
}

export const createItem = (config: Config): Item => ({
  config,
  progress: createProgress(),
  props: {},
  pin: null,
  host: null,
});
