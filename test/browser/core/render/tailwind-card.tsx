import { classes, version3, version4 } from 'virtual:tailwind';
import { mount, Page } from '../../../support/page.js';
import { css, RISE } from '../../../support/scroll.js';

/** Version 3 writes `transform`, and version 4 the single properties. */
export const TAILWINDS: [number, string][] = [
  [3, version3],
  [4, version4],
];

/** A card of 320 × 160 in the middle of the standard page, with the classes of test/support/tailwind.mjs. */
export function showCard(sheet: string, SparkScroll: any) {
  css(sheet);
  return mount(
    <Page>
      <SparkScroll id="box" className={classes} timeline={RISE} />
    </Page>,
  );
}
