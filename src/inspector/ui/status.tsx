import type { ReactElement } from 'react';
import type { Scene, Subject } from '../seam.js';
import type { Signal } from '../signal.js';
import { useSignal } from './use-signal.js';

interface StatusProps {
  subject: Subject;
  scene: Scene;
  moved: Signal;
  isEdited: boolean;
}

/** What is going on with a timeline, and what is wrong with it. */
export function Status({ subject, scene, moved, isEdited }: StatusProps): ReactElement {
  useSignal(moved);
  const passing = scene.passingRemark();
  const playback = scene.playback();
  const duration = Number(scene.options.duration);
  const reports = subject.reports();
  const remarks = [...scene.remarks, ...(passing ? [passing] : [])].filter(
    (remark) => !reports.includes(remark),
  );
  return (
    <div className="status">
      <dl>
        <div>
          <dt>drawn by</dt>
          <dd className="drawer">{scene.drawer()}</dd>
        </div>
        <div>
          <dt>anchor</dt>
          <dd title={scene.anchor}>{scene.anchor}</dd>
        </div>
        <div>
          <dt>scroll container</dt>
          <dd title={scene.scroller}>{scene.scroller}</dd>
        </div>
        {playback && (
          <div>
            <dt>plays by time</dt>
            <dd className="time">
              {Math.round(playback.share * duration)} of {duration} ms
            </dd>
          </div>
        )}
      </dl>
      {isEdited && <em className="edited">edited</em>}
      {scene.replay && <button onClick={scene.replay}>Replay</button>}
      {remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
      {reports.map((report) => (
        <p key={report} className="problem">
          {report}
        </p>
      ))}
    </div>
  );
}
