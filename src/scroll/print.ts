import { keep } from './keep.js';
import { listen } from '../dom/listen.js';
import { matches } from './media.js';

let byEvent = false;
let byMedia: boolean | undefined;

export const isPrinting = (): boolean => byEvent || !!byMedia;

/** Browsers differ in whether they tell of printing by events or by the media query, so both are heard. */
export function watchPrint(onChange: () => void): void {
  byMedia = matches('print', onChange);
  keep(watchPrint, () => {
    byEvent = false;
    return listen(window, 'beforeprint afterprint', ({ type }) => {
      byEvent = type === 'beforeprint';
      onChange();
    });
  });
}
