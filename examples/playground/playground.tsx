import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import type { Timeline } from 'spark-scroll-react';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { animatorNames, animators } from '../site/animators.js';
import { Code, highlight } from '../site/code.js';
import { CopyButton } from '../site/copy-button.js';
import { PageHead } from '../site/page-head.js';
import { Switch } from '../site/switch.js';
import '../styles/playground.css';
import { Check } from './check.js';
import { componentSource } from './component-source.js';
import { linkTo, NO_OPTIONS } from './draft.js';
import { idleSelectors, keysOutside } from './notes.js';
import { presets, type PresetName } from './presets.js';
import { Preview } from './preview.js';
import { useDrafts, type Run } from './use-drafts.js';

export default function Playground(): ReactElement {
  const { shown: draft, own, run, syntaxError, edit, show } = useDrafts();
  const [reports, setReports] = useState<{ run: Run; message: string }[]>([]);
  const [places, setPlaces] = useState(new Map<string, number>());
  const [idle, setIdle] = useState<string[]>([]);
  const tile = useRef<HTMLDivElement>(null);
  const onProblem = useCallback(
    (message: string) => setReports((all) => [...all.filter((old) => old.run === run), { run, message }]),
    [run],
  );
  const onPlace = useCallback(
    (key: string, place: number) => setPlaces((all) => new Map(all).set(key, place)),
    [],
  );
  useEffect(() => setIdle(idleSelectors(run.timeline, tile.current!)), [run]);

  const problems = syntaxError
    ? [syntaxError]
    : reports.filter((report) => report.run === run).map(({ message }) => message);
  const notes = syntaxError ? [] : [...run.notes, ...keysOutside(run.timeline, places), ...idle];
  const component = componentSource(run.source, run.animator, run.optionsSource);
  const { text } = draft;
  // The cast is the point of this page: the library checks at run time what the compiler cannot.
  const running = {
    timeline: run.timeline as Timeline,
    options: run.options,
    animator: animators[run.animator],
  };

  return (
    <>
      <PageHead title="Playground">Edit the timeline, then scroll the preview.</PageHead>
      <div className="playground wrap">
        <div className="controls">
          <div className="presets" role="group" aria-label="Presets">
            {(Object.keys(presets) as PresetName[]).map((name) => (
              <button
                key={name}
                aria-pressed={text === presets[name] && !own.includes(draft)}
                onClick={() => show({ ...draft, text: presets[name], options: NO_OPTIONS })}
              >
                {name}
              </button>
            ))}
            {own.map((each, index) => (
              <button key={index} aria-pressed={each === draft} onClick={() => show(each)}>
                {index ? `Draft ${index + 1}` : 'My draft'}
              </button>
            ))}
          </div>
          <div className="editor">
            <pre className="code" aria-hidden>
              {highlight(text + '\n')}
            </pre>
            <textarea
              className="code"
              aria-label="Timeline"
              aria-invalid={problems.length > 0}
              spellCheck={false}
              autoCapitalize="off"
              autoCorrect="off"
              value={text}
              onChange={(event) => edit({ text: event.target.value })}
            />
          </div>
          <div className="messages" role="status">
            {problems.map((message, index) => (
              <p key={index} className="problem">
                {message}
              </p>
            ))}
            {notes.map((note, index) => (
              <p key={index} className="remark">
                {note}
              </p>
            ))}
            {!problems.length && !notes.length && (
              <p>No problems. The text is read as data, and never run.</p>
            )}
          </div>
        </div>
        <div className="preview">
          <Switch
            label="Animator"
            options={animatorNames}
            value={run.animator}
            onChange={(animator) => edit({ animator })}
          />
          <Preview {...running} tile={tile} onPlace={onPlace} />
          <Check {...running} onProblem={onProblem} />
        </div>
        <div className="inspector">
          <SparkInspector inline scope={tile} />
          <p>
            This is the inspector, which you can put on any page. Here its edits go into the text above, and
            its options into the code below.
          </p>
        </div>
        <figure className="source">
          <figcaption>
            <span>{syntaxError ? 'The last that compiled' : 'tile.tsx'}</span>
            <CopyButton text={linkTo(draft)}>Copy link</CopyButton>
            <CopyButton text={component}>Copy code</CopyButton>
          </figcaption>
          <Code source={component} label="The finished component" />
        </figure>
      </div>
    </>
  );
}
