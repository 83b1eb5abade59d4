// A block that shows the values of a hook's timeline as styles, and glides to its own middle when clicked.
import { useRef } from 'react';
// As a whole, since in the differential test it is a release that may lack a name.
import * as Spark from 'spark-scroll-react';

const { useScrollProgress, useScrollValue, useScrollStep } = { ...Spark };

export function Meter({ spark, style, ...props }: any) {
  const { disabled, container, axis, clamp, once, smooth, stepped } = spark;
  const target = useRef<HTMLDivElement>(null);
  const timeline: any = !disabled && {
    topBottom: { glow: 0, tint: 'black' },
    [`#${props.id} centerCenter`]: { glow: [0.8, 'easeOut'] },
    bottomTop: { glow: 1, tint: '#c86400' },
    '@media (max-width: 900px)': { from: { tint: 'white' }, to: { tint: 'blue' } },
  };
  const options = { target, container, axis, clamp, once, smooth, ...(stepped && { stepped, duration: 40 }) };
  const values = useScrollValue((state: any) => state.values, { ...options, timeline });
  const { scrollTo } = useScrollProgress(options);
  return (
    <div ref={target} {...props} style={style} data-once={once ? '' : undefined}>
      <div
        data-glide
        style={values && { '--glow': values.glow, backgroundColor: values.tint }}
        onClick={() => scrollTo(0.5, { duration: 50 })}
      />
    </div>
  );
}

/** Shows which card of the whole page is the current one. */
export function StepMeter() {
  const style: any = { height: 1, '--glow': useScrollStep('[data-card]') };
  return <p style={style} />;
}
