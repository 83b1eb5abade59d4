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
    <TrackDocument formulas={[calculateScrollY, centerCenter]}>
      {(scrollY, centerCenter) => (
        <TrackedDiv className="card" formulas={[centerCenter]}>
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
  );
}
