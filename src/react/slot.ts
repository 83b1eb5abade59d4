'use client';

import { Children, cloneElement, forwardRef, Fragment, isValidElement, type ReactNode } from 'react';

/** Gives our ref and props to what a Server Component has rendered. Only a single element can take them. */
export const Slot = /* @__PURE__ */ forwardRef<unknown, { rendered: ReactNode }>(function Slot(
  { rendered, ...added },
  ref,
) {
  // This also waits for what is still on its way from the server.
  const [only, other] = Children.toArray(rendered);
  return isValidElement<object>(only) && only.type !== Fragment && !other
    ? cloneElement(only, { ...added, ...{ ref } })
    : rendered;
});
