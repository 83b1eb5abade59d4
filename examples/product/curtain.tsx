import type { ReactElement } from 'react';
import { SparkPin, SparkScroll, SparkText } from 'spark-scroll-react';

/** The style sheet has the curtain open, so that it hides nothing where no script runs. */
export const Curtain = (): ReactElement => (
  <SparkPin id="curtain" length="160vh">
    <SparkScroll.section
      className="sola-screen"
      timeline={{
        '& .sola-slats > *': {
          topCenter: { clipPath: 'inset(0% 0% 0% 0%)' },
          '30%': 'own',
          ease: 'easeInOutCubic',
          stagger: { each: '20%', from: 'center' },
        },
      }}
    >
      <SparkText.p timeline={{ '20%': { opacity: 0.2 }, '90%': 'own', stagger: '40%' }}>
        For most of history, light told us when to wake and when to rest. Then we fixed it at noon.{' '}
        <em>Sola lets it move again.</em>
      </SparkText.p>
      <div className="sola-slats">
        {Array.from({ length: 9 }, (_, index) => (
          <div key={index} />
        ))}
      </div>
    </SparkScroll.section>
  </SparkPin>
);
