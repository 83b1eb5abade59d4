/** The properties that effects animate. */
export type EffectValues = {
  x?: number | string;
  y?: number | string;
  rotate?: number | string;
  scale?: number;
  scaleX?: number;
  scaleY?: number;
  width?: number | string;
  height?: number | string;
  marginBottom?: number | string;
  opacity?: number;
  color?: string;
  backgroundColor?: string;
  borderColor?: string;
  boxShadow?: string;
  clipPath?: string;
};

/** A timeline with percent keys, for the `timeline` prop or the `keyframes` of `animate`. */
export type Effect = { [key: `${number}%`]: EffectValues; '0%': EffectValues; '100%': EffectValues };

/** Effects are called while rendering, where throwing would take the page down. */
export function reportProblem(problem: string): void {
  console.error(new Error(`spark-scroll: ${problem}`));
}
