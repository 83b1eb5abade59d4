import { createItem, type Target } from '../core/binding/item.js';
import { offCauseOf, type OffCause } from '../core/binding/off-cause.js';
import { windowOf } from '../core/measure/axis.js';
import { hasBox } from '../core/measure/boxes.js';
import { heldIn } from '../dom/pin-markup.js';
import { KEPT_BY_ONCE } from '../features/warnings/why-still.js';
import { extentOf, makeScene, planOf, problemsOf } from './make-scene.js';
import { anchoringOf, placePlainly, type Anchoring, type Surroundings } from './plain-layout.js';
import { positionOf } from './playback.js';
import type { Inspection, Unbound, Written } from './types.js';

/** What a measurement would find. */
function offCauseFor(around: Surroundings, target: Target, anchoring: Anchoring): OffCause | undefined {
  const { element, plan } = target;
  const { anchor, pin } = anchoring;
  const cause = offCauseOf(plan, (query) => around.media.matches(query, windowOf(element)));
  if (cause) return cause;
  const held = anchor === pin && plan.readsAnchor && !plan.options.autoplay && heldIn(pin);
  if (held && getComputedStyle(held).position !== 'sticky') return 'pin';
  if (plan.readsAnchor && !hasBox(anchor)) return 'no-box';
  if (placePlainly(around, target, anchoring).positions.every(isNaN)) return 'no-position';
}

/** Reads a timeline that the engine does not have by the engine's own rules. */
export function preview(
  { config, element, description, proxy, hasPlayed, playback }: Unbound,
  around: Surroundings,
): ReturnType<Inspection['preview']> {
  const anchoring = anchoringOf(element, proxy);

  function targetOf(written?: Written): Target {
    const item = createItem(config, { ...description, ...written }, null);
    return { item, element, plan: planOf(around, config, item.description, element) };
  }

  return {
    problemsWith: (written) => problemsOf(targetOf(written).plan),
    extent: () => extentOf(placePlainly(around, targetOf(), anchoring)),
    scene() {
      const target = targetOf();
      const placement = placePlainly(around, target, anchoring);
      const scene = makeScene(around, {
        target,
        anchoring,
        offCause: offCauseFor(around, target, anchoring),
        isChecked: false,
        matchesOf: ({ find, plan }) =>
          find(element).map((match) => ({ target: { ...target, element: match, plan } })),
      });
      const isTimed = !!scene.options.duration && !scene.isOff;
      const isBeforeTrigger = (): boolean => scene.scroll.position() < (scene.triggers[0] ?? -Infinity);
      return {
        ...scene,
        drawer: () => 'nobody',
        drawnAt: () => (isTimed ? positionOf(playback(), placement) : undefined),
        playback: () => (isTimed ? playback() : undefined),
        passingRemark: () =>
          scene.options.once && isBeforeTrigger() && hasPlayed() ? KEPT_BY_ONCE : undefined,
        replay: undefined,
      };
    },
  };
}
