/** A scroll or view timeline. The document's timeline has none of these members. */
export interface Timeline extends AnimationTimeline {
  source?: Element;
  subject?: Element;
  startOffset?: CSSUnitValue | null;
  endOffset?: CSSUnitValue | null;
}
