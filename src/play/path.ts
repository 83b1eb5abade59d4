import { clamp, type Curve } from '../keyframes/values.js';
import { degrees } from './units.js';
import { createReport } from './report.js';
import { select } from './targets.js';

/** Values that follow a shape, in its own user units. `angle` is the heading in degrees, clockwise from east. */
export interface MotionPath {
  x: Curve;
  y: Curve;
  angle: Curve;
}

const byElement = /* @__PURE__ */ new WeakMap<object, MotionPath>();
const bySelector = /* @__PURE__ */ new Map<string, MotionPath>();

function createPath(source: SVGGeometryElement | string): MotionPath {
  const report = createReport();
  let shape: SVGGeometryElement | undefined;
  const pointAt = (progress: number): { x: number; y: number } => {
    // Looked up late and again after a remount, because a timeline is written before its path is rendered.
    if (!shape?.isConnected)
      shape = typeof source === 'string' ? (select(source)[0] as typeof shape) : source;
    try {
      return shape!.getPointAtLength(clamp(progress, 0, 1) * shape!.getTotalLength());
    } catch {
      return report('path', source) ?? { x: 0, y: 0 };
    }
  };
  return {
    x: { along: (progress) => pointAt(progress).x },
    y: { along: (progress) => pointAt(progress).y },
    angle: {
      along(progress) {
        const at = clamp(progress, 0, 1);
        const a = pointAt(at - 1e-3);
        const b = pointAt(at + 1e-3);
        return degrees(b.y - a.y, b.x - a.x);
      },
    },
  };
}

/** Motion along an SVG shape. The same argument gives the same object, so it can be called inline in a timeline. */
export function path(source: SVGGeometryElement | string): MotionPath {
  const known = (Object(source) === source ? byElement : bySelector) as Map<unknown, MotionPath>;
  const motion = known.get(source) ?? createPath(source);
  known.set(source, motion);
  return motion;
}
