import type { ReactElement } from 'react';
import { writtenAt } from '../../timeline/actions.js';
import { renameKey, setEase, setValue, type KeyPath } from '../edit/edits.js';
import { problemWithKey, tidyKey } from '../edit/move-key.js';
import { readValue, textOf } from '../edit/text.js';
import type { Edit, PlacedFrame, Section } from '../seam.js';
import { Field } from './field.js';
import { propertiesOf } from './rows.js';

interface KeyEditorProps {
  timeline: unknown;
  section: Section;
  frame: PlacedFrame;
  /** Returns what is wrong, if the edit was refused. */
  onEdit(edit: Edit): string | undefined;
  onChoose(key: KeyPath): void;
}

/** The id of the list of ease names. */
export const EASES = 'eases';

/** Edits one keyframe: its key, and the value and ease of each property. */
export function KeyEditor({ timeline, section, frame, onEdit, onChoose }: KeyEditorProps): ReactElement {
  function rename(text: string): string | undefined {
    const key = tidyKey(text);
    if (key === frame.key) return;
    if (writtenAt(timeline, { ...frame, key }) !== undefined) return `"${key}" is taken.`;
    if (/^(ease$|stagger$|anchor$|&|@)/.test(key)) return `"${key}" is no key.`;
    const problem = problemWithKey(key) ?? onEdit(renameKey(frame, key));
    if (!problem) onChoose({ path: frame.path, key });
    return problem;
  }

  function add(text: string): string | undefined {
    const [, name, value] = /^\s*([\w.-]+)\s*:(.+)$/.exec(text) ?? [];
    return name && value
      ? onEdit(setValue(frame, name, readValue(value)))
      : 'Write a name and a value: "scale: 1.2".';
  }

  return (
    <div className="form">
      <div className="line">
        <span>key</span>
        <Field label="Key" text={frame.key} onCommit={rename} />
        <small>{isNaN(frame.position) ? 'left out' : `at ${Math.round(frame.position)} px`}</small>
      </div>
      {propertiesOf(section).map((name) => {
        const entry = frame.entries.find((each) => each.name === name);
        return (
          <div className="line" key={name}>
            <span title={name}>{name}</span>
            <Field
              label={name}
              text={textOf(entry?.value)}
              placeholder="–"
              step={/opacity|scale/i.test(name) ? 0.1 : 1}
              onCommit={(text) => onEdit(setValue(frame, name, readValue(text)))}
            />
            {entry && (
              <Field
                label={`Ease of ${name}`}
                text={entry.ease === 'linear' ? '' : textOf(entry.ease)}
                placeholder="linear"
                list={EASES}
                onCommit={(text) => onEdit(setEase(frame, name, text.trim() || undefined))}
              />
            )}
          </div>
        );
      })}
      <div className="line wide">
        <span>add</span>
        <Field label="Add a property" text="" placeholder="scale: 1.2" onCommit={add} />
      </div>
    </div>
  );
}
