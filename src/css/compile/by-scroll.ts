import type { Animation } from './animations.js';
import type { Driver, Part } from './driver.js';
import { orderOf } from './order.js';
import { endOfPin, endsAtOwn, ownEnds, reachProbes } from './reach.js';
import type { Source } from './read.js';
import { scrubbed } from './scrubbed.js';
import { initialValues } from './still.js';
import type { Setting } from './sum.js';
import { byScrolling, inTurns, type Timer } from './timing.js';
import type { Track } from './tracks.js';
import { turnsOf } from './turns.js';

const SCROLL_TIMELINES = ['(animation-timeline:view())', '(animation-range:cover 0% cover 1%)'];

export function byScroll(source: Source, setting: Setting, parts: Part[]): Driver {
  const timer = byScrolling(setting);
  const timerOf = ({ selector = '', stagger, keys }: Part): Timer =>
    stagger && keys.length > 1 ? inTurns(setting, keys, turnsOf(stagger, selector), stagger.share) : timer;
  // A stagger divides the range between the outermost keys of a group, so all its keys have to keep their order.
  const runs = parts.flatMap(({ stagger, keys, tracks }) => [
    ...tracks.map(({ points }) => points),
    stagger ? keys : [],
  ]);
  const { conditions, probes } = orderOf(runs, timer);
  const keys = parts.flatMap((part) => part.keys);
  const toReach = source.fitsPage ? [...ownEnds(parts), ...endOfPin(keys, setting)] : [];
  const isReveal = source.fitsPage && parts.every(({ tracks }) => tracks.every(endsAtOwn));
  return {
    // The values at position 0 lie underneath, for a document that does not scroll and so has no timeline.
    animate: (part: Part, tracks: Track[]): Animation[] => [
      ...initialValues(source, tracks, true),
      ...scrubbed(tracks, timerOf(part)),
    ],
    span: {},
    probes: [...probes, ...reachProbes(toReach, setting)],
    wholeAtEnd: isReveal ? { unless: [] } : undefined,
    features: SCROLL_TIMELINES,
    heights: conditions,
  };
}
