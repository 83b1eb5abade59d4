// The inspector's one way into the engine.

export { inspectEngine } from '../../inspection/inspect-engine.js';
export type {
  Edit,
  Inspection,
  InspectionListener,
  PlacedKeyframe,
  Playback,
  Sample,
  Scene,
  Scroll,
  Section,
  Stretch,
  Subject,
  SubjectKind,
  Written,
} from '../../inspection/types.js';
