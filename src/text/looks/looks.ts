import { listen, type Undo } from '../../dom/listen.js';
import { CLAMPED, HOST, PIECE, RESTING } from '../names.js';
import { piecesOf } from '../pieces.js';
import { extendSheet } from '../sheet.js';
import { restoreDecoration, shareDecorations } from './decoration.js';
import { restoreBackground, shareBackgrounds, type SizeOf } from './gradient.js';
import { clipsToText, holdsOnly, isDecorated, surroundingsOf } from './needs.js';
import { hasInlinePicture, isAtRest } from './rest.js';
import { looksSheetText } from './rules.js';
import { miscountsLines, missesBoxes } from './webkit.js';
import { markWholes } from './wholes.js';

/** Keeps a split text looking as it would unsplit, where its style sheet cannot do that alone. */
export interface Looks {
  /** Call when the page may have restyled the text from outside. */
  refresh(): void;
  stop: Undo;
}

/** The elements around and in a text that may paint for it. One that holds other text too has to go on painting that. */
function paintersOf(host: Element): HTMLElement[] {
  return surroundingsOf(host)
    .filter((element) => clipsToText(element) || isDecorated(element))
    .filter((element) =>
      element.contains(host) ? holdsOnly(element, host) : element.querySelector(`[${PIECE}]`),
    ) as HTMLElement[];
}

function restore(painter: HTMLElement): void {
  restoreBackground(painter);
  restoreDecoration(painter);
}

/** The browser has these pictures already, since it paints them. */
function pictureSizes(onLoad: () => void): SizeOf {
  const pictures = new Map<string, HTMLImageElement>();
  return (src) => {
    const picture = pictures.get(src) ?? Object.assign(new Image(), { onload: onLoad, src });
    pictures.set(src, picture);
    return picture.naturalWidth ? { width: picture.naturalWidth, height: picture.naturalHeight } : undefined;
  };
}

/** Timelines write inline styles in every frame, and `/css` marks what it draws. Neither changes the text or its background. */
const mayChangeLook = ({ target, attributeName }: MutationRecord): boolean =>
  attributeName === 'style'
    ? !!(target as HTMLElement).style.backgroundImage
    : !attributeName?.startsWith('data-spark');

/** After these a rule such as `:hover [data-spark-piece]` may begin or cease to apply. */
const STATE_EVENTS = 'pointerover pointerout focusin focusout transitionend';

/** At rest the browser paints the text as it would unsplit: whole words, one background and one underline. Else the pieces do. */
export function keepLooks(host: Element): Looks {
  let pieces: HTMLElement[] = [];
  let painters: HTMLElement[] = [];
  let isResting = false;
  let isStopped = false;
  let frame = 0;
  const sizeOf = pictureSizes(refresh);
  const changes = new MutationObserver(onChanges);
  let resizeFrame = 0;
  // A write in this callback would have the engine run there too. If that changed a size, the browser would report a
  // "ResizeObserver loop" as an error of the page.
  const sizes = new ResizeObserver(() => {
    cancelAnimationFrame(resizeFrame);
    resizeFrame = requestAnimationFrame(refresh);
  });

  const isLettered = (): boolean => host.getAttribute(HOST) === 'letter';

  const mayRest = (): boolean => !missesBoxes(host, painters.filter(clipsToText)) && isAtRest(host, pieces);

  function show(): void {
    host.toggleAttribute(RESTING, isResting && pieces.length > 0);
    if (isResting) painters.forEach(restore);
    else {
      shareBackgrounds(painters.filter(clipsToText), pieces, sizeOf);
      shareDecorations(painters.filter(isDecorated), pieces);
    }
    changes.takeRecords();
  }

  function refresh(): void {
    if (isStopped) return;
    markWholes(host);
    host.toggleAttribute(CLAMPED, miscountsLines(host, surroundingsOf(host)));
    painters.forEach(restore);
    painters = paintersOf(host);
    pieces = painters.length || isLettered() ? piecesOf(host) : [];
    isResting = !pieces.length || mayRest();
    show();
  }

  function setResting(value: boolean): void {
    if (value === isResting) return;
    isResting = value;
    show();
  }

  /** Waits for all the animation events of a frame, which may end a rest and begin it again. */
  function checkRestSoon(): void {
    if (!pieces.length) return;
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      setResting(mayRest());
    });
  }

  function onChanges(records: MutationRecord[]): void {
    if (records.some(mayChangeLook)) refresh();
    else if (isResting && pieces.some(hasInlinePicture)) setResting(false);
    else checkRestSoon();
  }

  extendSheet(host, 'looks', looksSheetText);
  refresh();
  changes.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  sizes.observe(host);
  const stopListening = listen(host, STATE_EVENTS, checkRestSoon);

  return {
    refresh,
    stop() {
      isStopped = true;
      stopListening();
      changes.disconnect();
      sizes.disconnect();
      cancelAnimationFrame(frame);
      cancelAnimationFrame(resizeFrame);
      host.removeAttribute(RESTING);
      host.removeAttribute(CLAMPED);
      painters.forEach(restore);
    },
  };
}
