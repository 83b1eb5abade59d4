import type { ReactElement } from 'react';
import { writtenAt } from '../../timeline/actions.js';
import type { SparkOptions } from '../../timeline/options.js';
import { setOption, setSetting } from '../edit/edits.js';
import { blockName } from '../edit/in-force.js';
import { readEase, readSetting, textOf } from '../edit/text.js';
import type { Edit, Scene, Written } from '../seam.js';
import { Field } from './field.js';
import { EASES } from './key-editor.js';

interface OptionEditorProps {
  scene: Scene;
  written: Written;
  /** A hook that draws nothing takes only some of the options. */
  isHook: boolean;
  onEdit(edit: Edit): string | undefined;
}

type Name = keyof SparkOptions;

const SWITCHES: Name[] = ['once', 'clamp', 'snap', 'autoplay', 'stepped', 'markers', 'disabled', 'initial'];

/** Each with a hint at what it takes. */
const FIELDS: [Name, string][] = [
  ['smooth', 'ms, or stiffness: 100'],
  ['duration', 'ms'],
  ['delay', 'ms'],
  ['stagger', 'ms'],
  ['trigger', 'a key, or two'],
  ['range', 'topBottom, bottomTop'],
  ['media', '(min-width: 800px)'],
  ['rewind', 'reverse or reset'],
  ['axis', 'y or x'],
  ['reducedMotion', 'user, always or never'],
];

const OF_HOOKS: Name[] = [
  'once',
  'clamp',
  'smooth',
  'range',
  'axis',
  'duration',
  'delay',
  'trigger',
  'autoplay',
  'stepped',
];

/** Edits `spark`, the timeline's ease, and the stagger of each selector. */
export function OptionEditor({
  scene: { options, sections, blocks },
  written,
  isHook,
  onEdit,
}: OptionEditorProps): ReactElement {
  const settingAt = (path: readonly string[], key: string): string | undefined =>
    textOf(writtenAt(written.timeline, { path, key }));

  const isOffered = (name: Name): boolean => !isHook || OF_HOOKS.includes(name);
  // A block's own ease hides that of the timeline.
  const eased = [[], ...blocks.filter((path) => path.length && settingAt(path, 'ease') !== '')];

  function toggle(name: Name, isOn: boolean): void {
    // Back at its default it is left out, unless the instance has another.
    const isDefault = isOn === (name === 'initial') && written.spark?.[name] !== undefined;
    onEdit(setOption(name, isDefault ? undefined : isOn));
  }

  return (
    <div className="form">
      <div className="switches">
        {SWITCHES.filter(isOffered).map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={name === 'initial' ? options.initial !== false : !!options[name]}
              onChange={({ target }) => toggle(name, target.checked)}
            />
            {name}
          </label>
        ))}
      </div>
      {eased.map((path) => (
        <div className="line wide" key={path.join()}>
          <span>ease</span>
          <Field
            label={path.length ? `ease in ${path.join(' → ')}` : 'ease'}
            text={settingAt(path, 'ease')}
            placeholder="linear"
            list={EASES}
            onCommit={(text) => onEdit(setSetting(path, 'ease', readEase(text)))}
          />
          {path.length > 0 && <small className="block">in {path.join(' → ')}</small>}
        </div>
      ))}
      {sections.map(
        ({ selector, path }) =>
          selector && (
            <div className="line wide" key={selector}>
              <span title={selector}>{selector}</span>
              <Field
                label={`stagger of ${selector}`}
                text={settingAt(path, 'stagger')}
                placeholder="stagger: 30%, or ms"
                step={5}
                onCommit={(text) => onEdit(setSetting(path, 'stagger', readSetting(text)))}
              />
              {blockName(path) && <small className="block">in {blockName(path)}</small>}
            </div>
          ),
      )}
      {FIELDS.filter(([name]) => isOffered(name)).map(([name, hint]) => (
        <div className="line wide" key={name}>
          <span title={name}>{name}</span>
          <Field
            label={name}
            text={textOf(options[name])}
            placeholder={hint}
            step={hint.startsWith('ms') ? 10 : undefined}
            onCommit={(text) =>
              onEdit(setOption(name, name === 'media' ? text.trim() || undefined : readSetting(text)))
            }
          />
        </div>
      ))}
    </div>
  );
}
