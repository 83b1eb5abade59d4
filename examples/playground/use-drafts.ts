import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { SparkOptions } from 'spark-scroll-react';
import { provideRewrite, type Rewrite } from '../../src/source-edit/save.js';
import type { AnimatorName } from '../site/animators.js';
import { edited, firstDrafts, keepDrafts, leaveLink, NO_OPTIONS, type Draft, type Drafts } from './draft.js';
import { readTimeline, type Reading } from './read-timeline.js';
import { rewritten } from './rewrite.js';

/** The last draft that could be read. Each edit makes a new one, so that old messages can be told from new. */
export interface Run extends Reading {
  options: SparkOptions;
  optionsSource: string;
  animator: AnimatorName;
}

interface State extends Drafts {
  run: Run;
  syntaxError?: string;
}

interface Actions {
  edit(change: Partial<Draft>): void;
  /** Shows a preset or a draft, and changes no draft. */
  show(draft: Draft): void;
}

const NOTHING = { timeline: {}, source: '{}', notes: [], options: {}, optionsSource: NO_OPTIONS };

/** There is no field to mend them in, so those of a broken link are dropped. */
function withReadableOptions(drafts: Drafts): Drafts {
  try {
    readTimeline(drafts.shown.options);
    return drafts;
  } catch {
    return { ...drafts, shown: { ...drafts.shown, options: NO_OPTIONS } };
  }
}

function stateOf(given: Drafts, lastGood: Omit<Run, 'animator'>): State {
  const { shown, own } = withReadableOptions(given);
  const { timeline: options, source: optionsSource } = readTimeline(shown.options);
  const { animator } = shown;
  try {
    return { shown, own, run: { ...readTimeline(shown.text), options, optionsSource, animator } };
  } catch (error) {
    return { shown, own, run: { ...lastGood, animator }, syntaxError: (error as Error).message };
  }
}

/** The playground's one state. Typing changes its text, and so does each edit in the inspector. */
export function useDrafts(): State & Actions {
  const [state, setState] = useState(() => stateOf(firstDrafts(), NOTHING));

  function edit(change: Partial<Draft>): void {
    const drafts = edited(state, change);
    if (drafts.own !== state.own) {
      keepDrafts(drafts);
      leaveLink();
    }
    setState(stateOf(drafts, state.run));
  }

  function show(shown: Draft): void {
    leaveLink();
    setState(stateOf({ shown, own: state.own }, state.run));
  }

  const rewrite = useRef<Rewrite>(undefined);
  useLayoutEffect(() => {
    rewrite.current = (before, after) => {
      const change = rewritten(state.shown, before, after);
      if (typeof change === 'string') return change;
      flushSync(() => edit(change));
    };
  });
  useEffect(() => {
    provideRewrite((before, after) => rewrite.current?.(before, after));
    return () => provideRewrite(undefined);
  }, []);

  return { ...state, edit, show };
}
