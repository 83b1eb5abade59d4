import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { stepText } from '../edit/text.js';

interface FieldProps {
  label: string;
  /** Undefined for a value that cannot be typed, such as a function. */
  text: string | undefined;
  placeholder?: string;
  /** The id of a list of suggestions. */
  list?: string;
  /** What the up and down arrows add to its number. */
  step?: number;
  /** Returns what is wrong, if the edit was refused. */
  onCommit(text: string): string | undefined;
}

/** What has been typed over a text, and is not yet in effect. */
interface Draft {
  over: string | undefined;
  text: string;
  problem?: string;
}

/** A text field that commits on Enter and on leaving. What is refused stays in it, with the reason below. */
export function Field({ label, text, placeholder, list, step, onCommit }: FieldProps): ReactElement {
  const id = useId();
  const [typed, setDraft] = useState<Draft>();
  if (typed && typed.over !== text) setDraft(undefined);
  const draft = typed?.over === text ? typed : undefined;
  const shown = draft?.text ?? text ?? '';

  function commit(next: string): void {
    const problem = next === text ? undefined : onCommit(next);
    setDraft(problem ? { over: text, text: next, problem } : undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter' && draft) commit(shown);
    else if (event.key === 'Escape' && draft) setDraft(undefined);
    else if (way && step) commit(stepText(shown, way * step * (event.shiftKey ? 10 : 1)));
    // The browser's own undo is for what is being typed.
    else return draft && event.stopPropagation();
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <input
        aria-label={label}
        aria-invalid={!!draft?.problem}
        aria-describedby={draft?.problem && id}
        value={shown}
        placeholder={text === undefined ? 'set in code' : placeholder}
        list={list}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={({ target, nativeEvent }) => {
          // Choosing a suggestion is no typing, and takes effect at once.
          const { inputType = 'insertReplacementText' } = nativeEvent as Partial<InputEvent>;
          if (list && inputType === 'insertReplacementText') commit(target.value);
          else setDraft({ over: text, text: target.value });
        }}
        onBlur={() => draft && commit(shown)}
        onKeyDown={onKeyDown}
      />
      {draft?.problem && (
        <p className="problem" id={id} role="alert">
          {draft.problem}
        </p>
      )}
    </>
  );
}
