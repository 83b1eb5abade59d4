import type { ReactElement } from 'react';
import {
  calculateScrollY,
  centerCenter,
  TrackDocument,
  TrackedDiv,
} from 'spark-scroll-react/track';

// Unlike a timeline, this renders on each frame of scrolling.
export default function Tracked(): ReactElement {
  return (
    <>
      <TrackDocument formulas={[calculateScrollY, centerCenter]}>
        {(scrollY, centerCenter) => (
          <TrackedDiv
            className="room card"
            formulas={[centerCenter]}
          >
            {(centred) => (
              <>
                <span className="big">
                  {Math.round(Math.abs(centred - scrollY))} px
                </span>
                {centred > scrollY ? 'below' : 'above'} the middle
              </>
            )}
          </TrackedDiv>
        )}
      </TrackDocument>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .big {
    display: block; margin: 0; font-size: clamp(3rem, 8vw, 6rem);
    line-height: 1.1;
  }
  .room { margin-block: 80vh }
`;
