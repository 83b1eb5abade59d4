/** The `id` of the animations that we play on a document's clock, which tells them from the page's own. */
export const ANIMATION_ID = 'spark-scroll';
