import { isOurs, ourAnimations, targetOf } from '../../css/browser/animations.js';
import { DRAWN, MARKER, OFF, PIN, PLAYED, STAND_IN } from '../../css/browser/names.js';
import { tasks } from '../../css/browser/tasks.js';
import { watches } from '../../css/browser/watch.js';
import { reason } from '../../css/engine/explain.js';
import { findProxy } from '../../css/engine/find-proxy.js';
import type { Edit, Inspection, Playback, Scene, Subject, Written } from '../../inspection/types.js';
import { clamp } from '../../keyframes/values.js';
import { readyMadeConfig } from '../../ready-made/config.js';
import { piecesOf } from '../../text/pieces.js';

// The inspector's one way into /css.

/** The attributes that change when a sheet begins or ceases to draw an element. */
export const SHEET_ATTRIBUTES = [DRAWN, OFF];

export const isOfCss = (element: Element): boolean => !!tasks.get(element)?.task;

export const isOfSheet = (event: Event): boolean => isOurs((event as AnimationEvent).animationName);

export const elementsWithSheets = (): Element[] =>
  [...document.querySelectorAll(`[${DRAWN}]`)].filter(isOfCss);

export interface CssSubject extends Subject {
  /** Call when the engine's timelines have changed, since it may have taken this one over. */
  follow(): void;
}

const PIECES = { find: piecesOf };

function whyHandedOver(element: Element): string[] {
  const { task, cause } = tasks.get(element) ?? {};
  const obstacle = task?.obstacles?.[element.closest(`[${PIN}]`) ? 'pinned' : 'free'];
  return cause ? [`Handed over from CSS, because ${reason(cause, obstacle)}.`] : [];
}

/** A timed sheet runs one empty animation on the element itself, for as long as the timeline lasts. */
function playbackOf(element: Element): Playback {
  const marker = ourAnimations(element).find(
    (animation) => targetOf(animation) === element && [MARKER, STAND_IN].includes(animation.animationName),
  );
  const isRunning = marker?.playState === 'running';
  if (!isRunning && element.hasAttribute(PLAYED)) return { share: 1, isRunning };
  const { delay = 0, duration } = marker?.effect?.getComputedTiming() ?? {};
  return { share: clamp((Number(marker?.currentTime) - delay) / Number(duration), 0, 1) || 0, isRunning };
}

/** A timeline of /css. It is one subject, with one set of edits, before, while and after its sheet hands it to the engine. */
export function cssSubject(element: Element, inspection: Inspection): CssSubject {
  let edit: Edit | undefined;
  let inEngine: Subject | undefined;

  function given(): Written {
    const { timeline, spark } = tasks.get(element)?.task ?? {};
    return inEngine?.given() ?? { timeline, spark };
  }

  function onSheet(): ReturnType<Inspection['preview']> {
    const { by, proxy } = tasks.get(element)?.task ?? {};
    return inspection.preview({
      config: readyMadeConfig,
      element,
      description: { ...(edit?.(given()) ?? given()), pieces: by ? PIECES : undefined },
      proxy: typeof proxy === 'string' ? findProxy(element, proxy) : undefined,
      hasPlayed: () => element.hasAttribute(PLAYED),
      playback: () => playbackOf(element),
    });
  }

  function scene(): Scene {
    const found = (inEngine ?? onSheet()).scene();
    if (inEngine) return { ...found, remarks: [...found.remarks, ...whyHandedOver(element)] };
    return found.isOff ? found : { ...found, drawer: () => 'CSS' };
  }

  return {
    id: inspection.nextId(),
    element,
    kind: 'css',
    given,
    scene,
    follow() {
      const next = inspection.subjectsOn(element).find(({ kind }) => kind === 'engine');
      if (next === inEngine) return;
      inEngine = next;
      if (edit) next?.revise(edit);
    },
    revise(next) {
      edit = next;
      if (inEngine) inEngine.revise(edit);
      else if (edit) watches.get(element)?.handOver('edited');
    },
    problemsWith: (written) => (inEngine ?? onSheet()).problemsWith(written),
    // A timeline with a mistake goes to the engine.
    reports: () => inEngine?.reports() ?? [],
    extent: () => (inEngine ?? onSheet()).extent(),
  };
}
