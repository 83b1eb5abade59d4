import type { Target } from '../../core/binding/item.js';
import { warn } from '../../core/binding/report.js';
import { doubtAboutTime, hiddenForGood } from '../../timeline/advice/doubts.js';
import { nameIn } from '../../timeline/parse.js';
import { groupsOf } from '../selectors/groups.js';
import { isStepped } from '../stepped/is-stepped.js';

// The warnings that a timeline and its options settle by themselves.

function warnOfIdleOptions(mount: Target): void {
  const { options, source } = mount.plan;
  if (options.duration) return;
  for (const name of ['stagger', 'autoplay', 'trigger', 'rewind', 'stepped'] as const) {
    const key = 'spark.' + name;
    // One that is wrong has had its report, and a duration would not mend it.
    if (mount.item.description.spark?.[name] && !source?.problems.some(([wrong]) => wrong === key))
      warn(mount, key, `does nothing alone. Set ${mount.item.config.draws ? 'spark.' : ''}duration too.`);
  }
}

function warnOfTriggersWithSteps(mount: Target): void {
  if (!isStepped(mount.plan)) return;
  for (const name of ['autoplay', 'trigger', 'rewind'] as const)
    if (mount.item.description.spark?.[name])
      warn(
        mount,
        'spark.' + name,
        'does nothing with spark.stepped, where each key starts the move to its keyframe.',
      );
}

function warnOfSeconds(mount: Target): void {
  const { options } = mount.plan;
  for (const name of ['duration', 'delay', 'smooth', 'stagger'] as const) {
    const doubt = doubtAboutTime(name, options[name]);
    if (doubt) warn(mount, 'spark.' + name, doubt);
  }
  const ofSnap = typeof options.snap === 'object' && doubtAboutTime('duration', options.snap?.duration);
  if (ofSnap) warn(mount, 'spark.snap.duration', ofSnap);
  for (const { selector, stagger } of groupsOf(mount.plan)) {
    const doubt = stagger?.wait !== options.stagger && doubtAboutTime('stagger', stagger?.wait);
    if (doubt) warn(mount, nameIn([selector], 'stagger'), doubt);
  }
}

function warnOfLoneValues(mount: Target): void {
  const { plan } = mount;
  // The key that was to show it may be the one that has been reported.
  if (plan.options.disabled || plan.source?.problems.length) return;
  for (const { keyframes } of [plan, ...groupsOf(plan).map((group) => group.plan)])
    for (const [{ path, key }, doubt] of hiddenForGood(keyframes)) warn(mount, nameIn(path, key), doubt);
}

/** For a host, which speaks for its matches too. */
export function warnOfWriting(mount: Target): void {
  warnOfIdleOptions(mount);
  warnOfTriggersWithSteps(mount);
  warnOfSeconds(mount);
  warnOfLoneValues(mount);
}
