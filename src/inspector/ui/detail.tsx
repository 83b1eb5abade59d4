import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { easeNames } from '../../keyframes/ease-names.js';
import type { KeyPath } from '../edit/edits.js';
import { NOT_COPIED, propsSource } from '../edit/source.js';
import type { Edit, Scene, Subject } from '../seam.js';
import type { Session } from '../session.js';
import type { Signal } from '../signal.js';
import { Graph } from './graph.js';
import { EASES, KeyEditor } from './key-editor.js';
import { OptionEditor } from './option-editor.js';
import { useSignal } from './use-signal.js';

interface DetailProps {
  session: Session;
  subject: Subject;
  scene: Scene;
}

const TABS = ['Keyframe', 'Options', 'Source'] as const;

function Drawer({ scene, moved }: { scene: Scene; moved: Signal }): string {
  useSignal(moved);
  return scene.drawer();
}

function Status({ session, subject, scene }: DetailProps): ReactElement {
  return (
    <div className="status">
      <dl>
        <dt>drawn by</dt>
        <dd className="drawer">
          <Drawer scene={scene} moved={session.moved} />
        </dd>
        <dt>anchor</dt>
        <dd>{scene.anchor}</dd>
        <dt>scroller</dt>
        <dd>{scene.scroller}</dd>
      </dl>
      {session.historyOf(subject)?.canUndo && <em className="edited">edited</em>}
      {scene.replay && <button onClick={scene.replay}>Replay</button>}
      {scene.remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
      {subject.reports().map((report) => (
        <p key={report} className="problem">
          {report}
        </p>
      ))}
    </div>
  );
}

/** The selected timeline: what is going on, its graph, and its editors. */
export function Detail(props: DetailProps): ReactElement {
  const { session, subject, scene } = props;
  const [tab, setTab] = useState<(typeof TABS)[number]>('Keyframe');
  const [choice, choose] = useState<KeyPath>();
  const [copied, setCopied] = useState<{ source: string; notice: string }>();
  const code = useRef<HTMLPreElement>(null);

  const frames = scene.sections.flatMap((section) => section.frames);
  const isChosen = ({ key, path }: KeyPath): boolean =>
    key === choice?.key && path.join() === choice.path.join();
  // Undo may take the chosen key's name away. It is then most likely the one in the same place.
  const [lastIndex, setLastIndex] = useState(0);
  const found = frames.findIndex(isChosen);
  if (found >= 0 && found !== lastIndex) setLastIndex(found);
  const frame = frames[found] ?? frames[lastIndex] ?? frames[0];
  const section = scene.sections.find((each) => frame && each.frames.includes(frame));

  const written = session.historyOf(subject)?.written() ?? subject.given();
  const source = propsSource(written);
  const onEdit = (edit: Edit): string | undefined => session.change((history) => history.add(edit));

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(source);
      const caveat = source.includes(NOT_COPIED) ? ` Put your functions and refs back at ${NOT_COPIED}.` : '';
      setCopied({ source, notice: `Copied.${caveat}` });
    } catch {
      // As on a phone that reaches the development server over plain HTTP.
      flushSync(() => setTab('Source'));
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setCopied({ source, notice: 'The browser refused the clipboard. Copy it from here.' });
    }
  }

  return (
    <>
      <div className="middle">
        <Status {...props} />
        <Graph session={session} scene={scene} chosen={frame} onChoose={choose} />
      </div>
      <div className="side">
        <div className="tabs">
          {TABS.map((name) => (
            <button key={name} aria-pressed={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
          <button className="primary" onClick={() => void copy()}>
            Copy
          </button>
        </div>
        <p role="status">{copied?.source === source && copied.notice}</p>
        {tab === 'Keyframe' && section && frame && (
          <KeyEditor
            key={frames.indexOf(frame)}
            timeline={written.timeline}
            section={section}
            frame={frame}
            onEdit={onEdit}
            onChoose={choose}
          />
        )}
        {tab === 'Options' && <OptionEditor scene={scene} written={written} onEdit={onEdit} />}
        {tab === 'Source' && (
          <pre ref={code} tabIndex={0}>
            {source}
          </pre>
        )}
        <datalist id={EASES}>
          {easeNames().map((name, index) => (
            <option key={index} value={name} />
          ))}
        </datalist>
      </div>
    </>
  );
}
