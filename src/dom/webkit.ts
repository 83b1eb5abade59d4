/** A condition for `@supports` that only WebKit meets. */
export const WEBKIT = '(background:-webkit-named-image(i))';

export const isWebKit = (): boolean => CSS.supports(WEBKIT);
