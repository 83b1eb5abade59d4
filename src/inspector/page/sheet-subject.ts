import { builtinAnimator } from '../../../animators/builtin/index.js';
import { tasks } from '../../css/browser/tasks.js';
import { watches } from '../../css/browser/watch.js';
import { findProxy } from '../../css/engine/find-proxy.js';
import { heldIn } from '../../dom/pin-markup.js';
import type { Config } from '../../scroll/item/config.js';
import type { Description, Pieces } from '../../scroll/item/description.js';
import { createItem, type Target } from '../../scroll/item/item.js';
import { PIECE } from '../../text/names.js';
import type { Edit, Subject, Written } from '../seam.js';
import { extentOf, makeScene, planOf, problemsOf } from './make-scene.js';
import { anchoringOf, placePlainly, type Anchoring, type Surroundings } from './plain-layout.js';

/** What /css would hand the element over to. */
const CONFIG: Config = {
  draws: true,
  animator: builtinAnimator,
  formulas: {},
  actions: {},
  watchesLayout: false,
  interval: 0,
  compositor: false,
  debug: false,
};

const PIECES: Pieces = { find: (host) => [...host.querySelectorAll(`[${PIECE}]`)] };

function whyIdle({ element, plan }: Target, { anchor, pin }: Anchoring): string | undefined {
  if (!element.getClientRects().length) return 'Off: it is not displayed.';
  const held = anchor === pin && plan.readsAnchor && !plan.options.autoplay && heldIn(pin);
  if (held && getComputedStyle(held).position !== 'sticky') return 'Off: its pin does not hold.';
}

/** A timeline of /css that its style sheet draws. The first edit hands it over, and the engine's subject takes its place. */
export function sheetSubject(id: number, element: Element, around: Surroundings): Subject {
  let edit: Edit | undefined;
  const given = (): Description & { by?: string } => tasks.get(element)?.task ?? {};

  function targetOf(written: Written = edit?.(given()) ?? given()): Target {
    const description = { ...written, pieces: given().by ? PIECES : undefined };
    const plan = planOf(around, CONFIG, description, element);
    return { item: createItem(CONFIG, description, null), element, plan };
  }

  function anchoring(): Anchoring {
    const { proxy } = given();
    return anchoringOf(element, typeof proxy === 'string' ? findProxy(element, proxy) : undefined);
  }

  return {
    id,
    element,
    kind: 'css',
    given,
    revise(next) {
      edit = next;
      if (edit) watches.get(element)?.handOver('edited');
    },
    problemsWith: (written) => problemsOf(targetOf(written).plan),
    // One with a mistake is the engine's.
    reports: () => [],
    extent: () => extentOf(placePlainly(around, targetOf(), anchoring())),
    scene() {
      const scene = makeScene(around, {
        target: targetOf(),
        anchoring: anchoring(),
        placement: undefined,
        matchesOf: (group) => group.find(element).map((match) => ({ element: match })),
      });
      const why = scene.isOff ? undefined : whyIdle(targetOf(), anchoring());
      const isOff = scene.isOff || !!why;
      return {
        ...scene,
        isOff,
        remarks: why ? [why] : scene.remarks,
        drawer: () => (isOff ? 'nobody' : 'CSS'),
        drawnAt: () => undefined,
        replay: undefined,
      };
    },
  };
}
