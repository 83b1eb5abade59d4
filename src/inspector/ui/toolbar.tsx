import type { ReactElement } from 'react';
import type { History } from '../edit/history.js';
import type { Session } from '../session.js';

/** What the left side shows, or that a click on the page picks. */
export type Mode = 'list' | 'reports' | 'picking';

interface ToolbarProps {
  session: Session;
  mode: Mode;
  /** Whether there is more than one timeline to choose from. */
  hasChoice: boolean;
  onMode(mode: Mode): void;
  /** Undefined where the panel cannot be folded. */
  onFold: (() => void) | undefined;
}

const ICONS = {
  spark: 'M8 0l1.9 6.1L16 8l-6.1 1.9L8 16l-1.9-6.1L0 8l6.1-1.9z',
  pick: 'M6 13H2V2h11v4M7.5 7.5l2.5 7 1.3-3.2L14.5 10z',
  undo: 'M5.5 3l-3 3 3 3M3 6h6.5a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9',
  theme: 'M8 2a6 6 0 100 12A6 6 0 008 2v12M10 4v8M12 5.5v5',
  dock: 'M2 2.5h12M8 14V6M5 8.5l3-3 3 3',
  fold: 'M3.5 6l4.5 4.5L12.5 6',
};

export const Icon = ({ name }: { name: keyof typeof ICONS }): ReactElement => (
  <svg className={`icon ${name}`} viewBox="0 0 16 16" aria-hidden>
    <path d={ICONS[name]} />
  </svg>
);

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function Toolbar({ session, mode, hasChoice, onMode, onFold }: ToolbarProps): ReactElement {
  const { subjects, reports, selected, settings } = session;
  const history = session.historyOf(selected);
  const change = (run: (own: History) => void) => (): void => selected && session.editorOf(selected)(run);
  const edge = settings.edge === 'top' ? 'bottom' : 'top';
  const toggling = (own: Mode): object => ({
    'aria-pressed': mode === own,
    onClick: () => onMode(mode === own ? 'list' : own),
  });

  function switchTheme(): void {
    const isDark = settings.theme
      ? settings.theme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    session.configure({ theme: isDark ? 'light' : 'dark' });
  }

  // `aria-disabled`, since a button that is disabled by its own click loses the focus.
  return (
    <header>
      <strong>
        <Icon name="spark" /> <span>Inspector</span>
      </strong>
      {hasChoice && (
        <>
          <button {...toggling('picking')}>
            <Icon name="pick" /> Pick
          </button>
          <small>
            {mode === 'picking' ? 'Click an element, or press Esc' : counted(subjects.length, 'timeline')}
          </small>
        </>
      )}
      {hasChoice && reports.length > 0 && (
        <button className="problem" {...toggling('reports')}>
          {counted(reports.length, 'report')}
        </button>
      )}
      <span className="gap" />
      <button
        aria-label="Undo"
        title="Undo"
        aria-disabled={!history?.canUndo}
        onClick={change((own) => own.undo())}
      >
        <Icon name="undo" />
      </button>
      <button
        aria-label="Redo"
        title="Redo"
        aria-disabled={!history?.canRedo}
        onClick={change((own) => own.redo())}
      >
        <Icon name="redo" />
      </button>
      <button aria-disabled={!history?.canUndo} onClick={change((own) => own.undo(Infinity))}>
        Reset
      </button>
      <button aria-label="Switch theme" title="Switch theme" onClick={switchTheme}>
        <Icon name="theme" />
      </button>
      {onFold && (
        <button
          aria-label={`Move to the ${edge}`}
          title={`Move to the ${edge}`}
          onClick={() => session.configure({ edge })}
        >
          <Icon name="dock" />
        </button>
      )}
      {onFold && (
        <button className="folds" aria-label="Fold the inspector" title="Fold" onClick={onFold}>
          <Icon name="fold" />
        </button>
      )}
    </header>
  );
}
