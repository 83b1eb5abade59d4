import gsap from 'gsap';
import {
  useEffect,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { SparkScroll } from 'spark-scroll-react';
import {
  useAnimations,
  type Controller,
} from 'spark-scroll-react/enhancer';

export default function Enhancer(): ReactElement {
  const [round, setRound] = useState(false);
  const { addAnimation, enhance } = useAnimations();
  const flip = useRef<Controller>(null);

  useEffect(() => {
    const controller = addAnimation(({ target }) =>
      gsap.to(target.findAll({ className: 'tile' }), {
        rotation: '+=180',
        scale: 0.5,
        stagger: 0.1,
      }),
    );
    flip.current = controller.pause();
    return () => void controller.kill();
  }, [addAnimation]);

  return enhance(
    <div className="stack">
      <SparkScroll.div
        className="swatches"
        timeline={{ topCenter: 0, topTop: 0 }}
        callback={(ratio) => flip.current?.progress(ratio)}
      >
        {[1, 2, 3, 4, 5, 6].map((key) => (
          <div
            key={key}
            className="tile"
            style={{ borderRadius: round ? '50% 8%' : '8%' }}
          />
        ))}
      </SparkScroll.div>
      <button className="button" onClick={() => setRound(!round)}>
        Render a new shape
      </button>
    </div>,
  );
}
