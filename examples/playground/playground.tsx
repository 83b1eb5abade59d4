import { useCallback, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Timeline } from 'spark-scroll-react';
import { SparkInspector } from 'spark-scroll-react/inspector';
import { animatorNames, animators, type AnimatorName } from '../site/animators.js';
import { Code, highlight } from '../site/code.js';
import { CopyButton } from '../site/copy-button.js';
import { PageHead } from '../site/page-head.js';
import { Switch } from '../site/switch.js';
import '../styles/playground.css';
import { componentSource } from './component-source.js';
import { firstDraft, keepDraft, linkTo, type Draft } from './draft.js';
import { presets, type PresetName } from './presets.js';
import { END, Preview } from './preview.js';
import { readTimeline, type Reading } from './read-timeline.js';

/** The last timeline that could be read. Each edit makes a new one, so that old messages can be told from new. */
interface Run extends Reading {
  animator: AnimatorName;
}

interface State {
  draft: Draft;
  run: Run;
  syntaxError?: string;
}

const NOTHING: Reading = { timeline: {}, source: '{}', notes: [] };

function stateOf(draft: Draft, lastGood: Reading): State {
  const { text, animator } = draft;
  try {
    return { draft, run: { ...readTimeline(text), animator } };
  } catch (error) {
    return { draft, run: { ...lastGood, animator }, syntaxError: (error as Error).message };
  }
}

function keysOutside({ timeline }: Run, places: Map<string, number>): string[] {
  return Object.keys(timeline).flatMap((key) => {
    const place = Math.round(places.get(key) ?? 0);
    return place < 0 || place > END
      ? `${key} is at ${place}px, outside the preview, which scrolls from 0 to ${END}.`
      : [];
  });
}

export default function Playground(): ReactElement {
  const [{ draft, run, syntaxError }, setState] = useState(() => stateOf(firstDraft(), NOTHING));
  const [reports, setReports] = useState<{ run: Run; message: string }[]>([]);
  const [places, setPlaces] = useState(new Map<string, number>());
  const tile = useRef<HTMLDivElement>(null);
  const onError = useMemo(
    () =>
      ({ message }: Error) =>
        setReports((all) => [...all.filter((old) => old.run === run), { run, message }]),
    [run],
  );
  const onPlace = useCallback(
    (key: string, place: number) => setPlaces((all) => new Map(all).set(key, place)),
    [],
  );
  const problems = syntaxError
    ? [syntaxError]
    : reports.filter((report) => report.run === run).map(({ message }) => message);
  const notes = syntaxError ? [] : [...run.notes, ...keysOutside(run, places)];
  const component = componentSource(run.source, run.animator);
  const { text } = draft;

  function edit(change: Partial<Draft>): void {
    const next = { ...draft, ...change };
    keepDraft(next);
    setState(stateOf(next, run));
  }

  return (
    <>
      <PageHead title="Playground">Edit the timeline, then scroll the preview.</PageHead>
      <div className="playground wrap">
        <div className="controls">
          <div className="presets" role="group" aria-label="Presets">
            {(Object.keys(presets) as PresetName[]).map((name) => (
              <button
                key={name}
                aria-pressed={text === presets[name]}
                onClick={() => edit({ text: presets[name] })}
              >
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
          {/* The cast is the point of this page: the library checks at run time what the compiler cannot. */}
          <Preview
            timeline={run.timeline as Timeline}
            animator={animators[run.animator]}
            tile={tile}
            onError={onError}
            onPlace={onPlace}
          />
        </div>
        <div className="inspector">
          <SparkInspector inline scope={tile} />
          <p>
            This is the inspector, which you can put on any page. Its edits lie over the text above, and its
            own Copy button gives them.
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
