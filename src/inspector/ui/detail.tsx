import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { easeNames } from '../../keyframes/ease-names.js';
import type { KeyPath } from '../edit/edits.js';
import { isSamePath } from '../edit/in-force.js';
import { NOT_COPIED, sourceFor } from '../edit/source.js';
import { canSave, save } from '../save.js';
import type { Edit, Scene, Subject } from '../seam.js';
import type { Session } from '../session.js';
import { Graph } from './graph.js';
import { EASES, KeyEditor } from './key-editor.js';
import { OptionEditor } from './option-editor.js';
import { Status } from './status.js';

interface DetailProps {
  session: Session;
  subject: Subject;
  scene: Scene;
}

const TABS = ['Keyframe', 'Options', 'Source'] as const;

/** The answer to a button or a drag. It holds for as long as the same timeline has the same source. */
interface Notice {
  subject: Subject;
  source: string;
  text: string;
  isProblem?: boolean;
}

/** The selected timeline: what is going on, its graph, and its editors. */
export function Detail({ session, subject, scene }: DetailProps): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Keyframe');
  const [choice, choose] = useState<KeyPath>();
  const [notice, setNotice] = useState<Notice>();
  const [isSaving, setIsSaving] = useState(false);
  const code = useRef<HTMLPreElement>(null);

  const keyframes = scene.sections.flatMap((section) => section.keyframes);
  const isChosen = ({ key, path }: KeyPath): boolean => key === choice?.key && isSamePath(path, choice.path);
  // Undo may take the chosen key's name away. It is then most likely the one in the same place.
  const [lastIndex, setLastIndex] = useState(0);
  const found = keyframes.findIndex(isChosen);
  if (found >= 0 && found !== lastIndex) setLastIndex(found);
  const keyframe = keyframes[found] ?? keyframes[lastIndex] ?? keyframes[0];
  const section = scene.sections.find((each) => keyframe && each.keyframes.includes(keyframe));

  const history = session.historyOf(subject);
  const isEdited = !!history?.isEdited;
  const written = history?.written() ?? subject.given();
  const source = sourceFor(subject.kind, written, subject.element === document.documentElement);
  const editor = session.editorOf(subject);
  const onEdit = (edit: Edit): string | undefined => editor((own) => own.add(edit));
  const tell = (text: string, isProblem?: boolean): void => setNotice({ subject, source, text, isProblem });
  // Saving may remount the element.
  const shown =
    notice?.source === source && (notice.subject === subject || !notice.subject.element.isConnected)
      ? notice
      : undefined;

  async function saveEdits(): Promise<void> {
    if (isSaving || !isEdited) return;
    setIsSaving(true);
    const result = await save(subject, written);
    setIsSaving(false);
    if (result.ok) tell(result.file ? `Saved to ${result.file}.` : 'Saved.');
    else tell(`Not saved. ${result.reason}`, true);
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(source);
      const caveat = source.includes(NOT_COPIED) ? ` Put your functions and refs back at ${NOT_COPIED}.` : '';
      tell(`Copied.${caveat}`);
    } catch {
      // As on a phone that reaches the development server over plain HTTP.
      flushSync(() => setTab('Source'));
      if (code.current) getSelection()?.selectAllChildren(code.current);
      tell('The browser refused the clipboard. Copy it from here.');
    }
  }

  return (
    <>
      <div className="middle">
        <Status subject={subject} scene={scene} moved={session.moved} isEdited={isEdited} />
        <Graph
          editor={editor}
          moved={session.moved}
          scene={scene}
          chosen={keyframe}
          onChoose={choose}
          onProblem={(problem) => (problem ? tell(problem, true) : setNotice(undefined))}
        />
      </div>
      <div className="side">
        <div className="tabs">
          {TABS.map((name) => (
            <button key={name} aria-pressed={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
          <span className="gap" />
          <button className={canSave() ? undefined : 'primary'} onClick={() => void copy()}>
            Copy
          </button>
          {canSave() && (
            <button
              className="primary"
              aria-disabled={isSaving || !isEdited}
              onClick={() => void saveEdits()}
            >
              Save
            </button>
          )}
        </div>
        <p role="status" className={shown?.isProblem ? 'problem' : undefined}>
          {shown?.text}
        </p>
        {tab === 'Keyframe' && section && keyframe && (
          <KeyEditor
            key={`${subject.id} ${keyframes.indexOf(keyframe)}`}
            timeline={written.timeline}
            section={section}
            keyframe={keyframe}
            onEdit={onEdit}
            onChoose={choose}
          />
        )}
        {tab === 'Options' && (
          <OptionEditor
            key={subject.id}
            scene={scene}
            written={written}
            isHook={subject.kind === 'hook'}
            onEdit={onEdit}
          />
        )}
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
