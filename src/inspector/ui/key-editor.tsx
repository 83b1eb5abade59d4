import type { ReactElement } from 'react';
import { writtenAt } from '../../timeline/actions.js';
import { renameKey, setEase, setValue, type KeyPath } from '../edit/edits.js';
import { blockName, isSamePath, propertiesOf, slotOf } from '../edit/in-force.js';
import { problemWithKey, tidyKey } from '../edit/move-key.js';
import { readEase, readKeyframeValue, textOf } from '../edit/text.js';
import type { Edit, PlacedKeyframe, Section } from '../seam.js';
import { Field } from './field.js';
import { resultsOf } from './resolved.js';

interface KeyEditorProps {
  timeline: unknown;
  section: Section;
  keyframe: PlacedKeyframe;
  /** Returns what is wrong, if the edit was refused. */
  onEdit(edit: Edit): string | undefined;
  onChoose(key: KeyPath): void;
}

/** The id of the list of ease names. */
export const EASES = 'eases';

/** A longer name than this has a line of its own. So has that of a call such as `random(-200, 200)`, to widen its field. */
const SHORT_NAME = 7;

/** Edits one keyframe: its key, and the value and ease of each property. */
export function KeyEditor({ timeline, section, keyframe, onEdit, onChoose }: KeyEditorProps): ReactElement {
  function rename(text: string): string | undefined {
    const key = tidyKey(text);
    if (key === keyframe.key) return;
    if (writtenAt(timeline, { ...keyframe, key }) !== undefined) return `"${key}" is taken.`;
    if (/^(ease$|stagger$|anchor$|&|@)/.test(key)) return `"${key}" is no key.`;
    const problem = problemWithKey(key) ?? onEdit(renameKey(keyframe, key));
    if (!problem) onChoose({ path: keyframe.path, key });
    return problem;
  }

  function add(text: string): string | undefined {
    const [, name, value] = /^\s*([\w.-]+)\s*:(.+)$/.exec(text) ?? [];
    if (!name || !value) return 'Write a name and a value: "scale: 1.2".';
    const slot = slotOf(section, keyframe, name);
    return onEdit(setValue(slot, slot.name, readKeyframeValue(value)));
  }

  return (
    <div className="form">
      <div className="line">
        <span>key</span>
        <Field label="Key" text={keyframe.key} onCommit={rename} />
        <small>{isNaN(keyframe.position) ? 'left out' : `at ${Math.round(keyframe.position)} px`}</small>
        {blockName(keyframe.path) && <small className="block">in {blockName(keyframe.path)}</small>}
      </div>
      {propertiesOf(section).map((name) => {
        const slot = slotOf(section, keyframe, name);
        const { entry, path } = slot;
        const results = entry && resultsOf(section, entry);
        return (
          <div className={name.length > SHORT_NAME || results ? 'line long' : 'line'} key={name}>
            <span>{name}</span>
            <Field
              label={name}
              text={textOf(entry?.value)}
              placeholder="–"
              step={/opacity|scale/i.test(name) ? 0.1 : 1}
              onCommit={(text) => onEdit(setValue(slot, name, readKeyframeValue(text)))}
            />
            {entry && (
              <Field
                label={`Ease of ${name}`}
                text={entry.ease === 'linear' ? '' : textOf(entry.ease)}
                placeholder="linear"
                list={EASES}
                onCommit={(text) => onEdit(setEase(slot, name, readEase(text)))}
              />
            )}
            {results && <small className="resolved">{results}</small>}
            {!isSamePath(path, keyframe.path) && (
              <small className="block">
                {blockName(path) ? `in ${blockName(path)}` : 'outside the block'}
              </small>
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
