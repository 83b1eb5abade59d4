/** Where an edge lies, as a share of the size of an element or a viewport. */
export const EDGES = { top: 0, start: 0, center: 0.5, bottom: 1, end: 1 } as const;

export type Edge = keyof typeof EDGES;

/** The scroll position at which an edge of an element meets an edge of the viewport. */
export const meetingPoint = (
  start: number,
  size: number,
  viewportSize: number,
  elementEdge: number,
  viewportEdge: number,
): number => start + size * elementEdge - viewportSize * viewportEdge;
