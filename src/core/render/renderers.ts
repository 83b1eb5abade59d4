import { stepAt } from '../progress/keys.js';
import { Drawing, type Leftovers } from './element-renderer.js';
import { findRelease } from './release.js';
import type { Picture } from './keyframe-player.js';
import { stacked } from './stack.js';
import { Transitions } from './transitions.js';

/** The drawing of each element that has one, and what ends a frame for all of them. */
export class Drawings implements Leftovers {
  readonly transitions = new Transitions();
  readonly atRest = new Set<Drawing>();
  private readonly byElement = new Map<Element, Drawing>();
  /** The step of the page that scrolling has come to, and whether it was in that step a frame ago too. */
  private scrolledStep: number | undefined;
  private isWithinStep = false;

  on(element: Element): Drawing | undefined {
    return this.byElement.get(element);
  }

  all(): Drawing[] {
    return [...this.byElement.values()];
  }

  /** Gives a picture's element a drawing that has it. A new drawing has yet to read the element's own styles. */
  include(picture: Picture): Drawing {
    const { element } = picture.target;
    const before = this.on(element);
    if (before?.pictures.includes(picture)) return before;
    return this.replace(element, [...(before?.pictures ?? []), picture])!;
  }

  /** Takes a picture off its element. Returns the new drawing of the others there, if there are any. */
  exclude(picture: Picture): Drawing | undefined {
    const { element } = picture.target;
    const pictures = this.on(element)?.pictures;
    if (!pictures?.includes(picture)) return;
    const rest = this.replace(
      element,
      pictures.filter((other) => other !== picture),
    );
    picture.forget();
    return rest;
  }

  /** Letting go costs the browser a layout, so while scrolling goes on it is done once in each step. */
  noteScrolling(position: number): void {
    this.isWithinStep = stepAt(position) === this.scrolledStep;
    this.scrolledStep = stepAt(position);
  }

  noteStill(): void {
    this.isWithinStep = false;
    this.scrolledStep = undefined;
  }

  /** Ends a frame's drawing: no transition delays it, and what has come to rest is let go. */
  finish(mayLetGo: boolean): void {
    this.transitions.skip();
    if (this.isWithinStep || !mayLetGo || !this.atRest.size) return;
    const found = [...this.atRest].map((drawing) => ({
      drawing,
      release:
        drawing.own &&
        !drawing.isOwnOutdated &&
        drawing.isShown &&
        drawing.isAtRest() &&
        findRelease(drawing, drawing.own),
    }));
    this.atRest.clear();
    for (const { drawing, release } of found) if (release) drawing.letGo(release);
    this.transitions.skip();
  }

  private replace(element: Element, pictures: Picture[]): Drawing | undefined {
    const before = this.on(element);
    if (before) {
      before.stop();
      this.atRest.delete(before);
    }
    if (!pictures.length) return void this.byElement.delete(element);
    const drawing = new Drawing(element, stacked(pictures), this);
    this.byElement.set(element, drawing);
    return drawing;
  }
}
