import { useMemo, useState, type ReactElement } from 'react';
import type { Timeline } from 'spark-scroll-react';
import { animatorNames, animators, type AnimatorName } from '../site/animators.js';
import { highlight } from '../site/code.js';
import { PageHead } from '../site/page-head.js';
import { Switch } from '../site/switch.js';
import '../styles/playground.css';
import { parseLiteral } from './parse-literal.js';
import { presets, type PresetName } from './presets.js';
import { Preview } from './preview.js';

/** A timeline with its animator. Each edit makes a new one, so that old messages can be told from new. */
interface Run {
  timeline: Timeline;
  animator: AnimatorName;
}

// The cast is the point of this page: the library checks at run time what the compiler cannot.
const read = (text: string): Timeline => parseLiteral(text) as Timeline;

export default function Playground(): ReactElement {
  const [text, setText] = useState(presets.Arrive);
  const [syntaxError, setSyntaxError] = useState('');
  const [run, setRun] = useState<Run>(() => ({ timeline: read(text), animator: 'Built-in' }));
  const [reports, setReports] = useState<{ run: Run; message: string }[]>([]);
  const onError = useMemo(
    () =>
      ({ message }: Error) =>
        setReports((all) => [...all.filter((old) => old.run === run), { run, message }]),
    [run],
  );
  const messages = syntaxError
    ? [syntaxError]
    : reports.filter((report) => report.run === run).map(({ message }) => message);

  function edit(next: string): void {
    setText(next);
    try {
      setRun({ ...run, timeline: read(next) });
      setSyntaxError('');
    } catch (error) {
      setSyntaxError((error as Error).message);
    }
  }

  return (
    <>
      <PageHead title="Playground">Edit the timeline, then scroll the preview.</PageHead>
      <div className="playground wrap">
        <div className="controls">
          <div className="presets" role="group" aria-label="Presets">
            {(Object.keys(presets) as PresetName[]).map((name) => (
              <button key={name} aria-pressed={text === presets[name]} onClick={() => edit(presets[name])}>
                {name}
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
              aria-invalid={messages.length > 0}
              spellCheck={false}
              autoCapitalize="off"
              autoCorrect="off"
              value={text}
              onChange={(event) => edit(event.target.value)}
            />
          </div>
          <div className="messages" role="status">
            {messages.map((message, index) => (
              <p key={index} className="problem">
                {message}
              </p>
            ))}
            {!messages.length && <p>No problems. The text is read as data, and never run.</p>}
          </div>
        </div>
        <div className="preview">
          <Switch
            label="Animator"
            options={animatorNames}
            value={run.animator}
            onChange={(animator) => setRun({ ...run, animator })}
          />
          <Preview timeline={run.timeline} animator={animators[run.animator]} onError={onError} />
        </div>
      </div>
    </>
  );
}
