import { DECORATED, GRADIENT } from '../names.js';

/** What a page may give its pieces, and the text around them would not show. */
const COMPARED = (
  'opacity transform translate rotate scale filter clip-path mask-image mix-blend-mode color background-color ' +
  'background-image box-shadow border-bottom-width outline-style font-family font-size font-style font-weight ' +
  'font-variation-settings text-decoration-line text-shadow text-transform -webkit-text-fill-color ' +
  '-webkit-text-stroke-width'
).split(' ');

/** The engine takes its inline styles off a piece that looks as it would without them. It may leave a `position`. */
export function hasInlinePicture({ style }: HTMLElement): boolean {
  for (const name of style) if (!/^--_?spark-|^position$/.test(name)) return true;
  return false;
}

/** A sheet of `/css` takes its animations off likewise, but for empty ones that signal to script. */
function hasAnimatedPiece(host: Element, pieces: HTMLElement[]): boolean {
  const all = new Set<unknown>(pieces);
  return host.getAnimations({ subtree: true }).some((animation) => {
    const effect = animation.effect as KeyframeEffect;
    return all.has(effect.target) && effect.getKeyframes().length > 0;
  });
}

function isStyledByPage(piece: HTMLElement): boolean {
  const [own, around] = [getComputedStyle(piece), getComputedStyle(piece.parentElement!)];
  function isOurs(name: string): boolean {
    if (name.startsWith('background')) return !!piece.closest(`[${GRADIENT}]`);
    if (name.startsWith('text-decoration')) return !!piece.closest(`[${DECORATED}]`);
    if (name === 'clip-path') return own.clipPath === 'none';
    return name === 'box-shadow' && own.boxShadow.startsWith('rgba(0, 0, 0, 0)');
  }
  return COMPARED.some(
    (name) => own.getPropertyValue(name) !== around.getPropertyValue(name) && !isOurs(name),
  );
}

/** Whether nothing sets any piece apart from its text: no timeline, and no rule of the page's for pieces. */
export const isAtRest = (host: Element, pieces: HTMLElement[]): boolean =>
  !pieces.some(hasInlinePicture) && !hasAnimatedPiece(host, pieces) && !pieces.some(isStyledByPage);
