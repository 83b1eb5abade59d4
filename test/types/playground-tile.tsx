import { createSpark } from 'spark-scroll-react/gsap';

const { SparkScroll } = createSpark();

export default function Tile() {
  return (
    <SparkScroll.div
      timeline={{
        topBottom: { xPercent: -50, autoAlpha: 0 },
        topTop: { xPercent: [0, 'power2.out'], autoAlpha: 1 },
      }}
      spark={{ once: true }}
      style={{
        width: 112,
        height: 112,
        margin: '100vh auto',
        borderRadius: '8%',
        backgroundColor: '#e8481c',
      }}
    />
  );
}
