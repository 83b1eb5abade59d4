// The inspector's one way into the engine.

export { inspectEngine } from '../../scroll/inspection/inspect-engine.js';
export type {
  Edit,
  Inspection,
  InspectionListener,
  PlacedFrame,
  Playback,
  Sample,
  Scene,
  Scroll,
  Section,
  Stretch,
  Subject,
  SubjectKind,
  Written,
} from '../../scroll/inspection/types.js';
