import type { KeyframeEases, KeyframeValues } from '../../src/keyframes/animator.js';
import { isTransformPart } from '../../src/keyframes/property.js';
import { EngineActor } from '../shared/engine-instance.js';
import { eases } from './eases.js';
import { ElementTweens } from './element-tweens.js';
import { gsapTransform, saveTransform, type TransformState } from './transform-state.js';
import { isGsapOnly, RENAMED } from './values.js';

/** Draws common properties as every animator does, and leaves the others to GSAP. */
export class GsapActor extends EngineActor {
  /** Present when a keyframe has a GSAP-only name, whose effects nobody else knows how to give back. */
  own: ElementTweens | undefined;
  saved: TransformState | undefined;

  constructor(element: Element) {
    super(element, eases);
  }

  override keyframe(position: number, values: KeyframeValues, easeOf?: KeyframeEases): this {
    this.revert();
    const common: KeyframeValues = {};
    const commonEases = { ...easeOf };
    for (const name in values) {
      const renamed = RENAMED.get(name);
      const gsapOnly = isGsapOnly(name);
      if (renamed || gsapOnly) this.own ??= new ElementTweens(this.element, eases);
      if (gsapOnly) this.own!.add(position, name, values[name], easeOf?.[name]);
      else common[renamed ?? name] = values[name];
      if (renamed) commonEases[renamed] = easeOf?.[name] ?? 'linear';
    }
    return super.keyframe(position, common, commonEases);
  }

  override moveKeyframe(from: number, to: number): this {
    this.revert();
    this.own?.moveKeyframe(from, to);
    return super.moveKeyframe(from, to);
  }

  override moveKeyframes(move: (position: number) => number): void {
    this.own?.moveKeyframes(move);
    super.moveKeyframes(move);
  }

  override removeAllKeyframes(): this {
    this.revert();
    this.own = undefined;
    return super.removeAllKeyframes();
  }

  override draw(position: number): void {
    const { element, own } = this;
    if (!own) return super.draw(position);
    const { style } = element as HTMLElement;
    this.saved ??= saveTransform(element);
    const sharesTransform = this.tracks.some(({ property }) => isTransformPart(property));
    // GSAP builds on the transform that it finds, which must not be the one from our last frame.
    if (sharesTransform) style.transform = 'none';
    own.draw(position);
    const theirs = sharesTransform && gsapTransform(element);
    super.draw(position);
    // In GSAP's order, its translation comes after the perspective and before all else.
    if (theirs)
      style.transform = style.transform.replace(/^none$|^(perspective\(.*?\)(?= [a-z]|$))?/, `$1 ${theirs} `);
    this.saved.noteDrawn();
  }

  revert(): void {
    this.saved?.restore(() => this.own!.revert());
    this.saved = undefined;
  }
}
