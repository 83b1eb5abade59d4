import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Subject } from '../seam.js';
import type { Session } from '../session.js';
import type { Signal } from '../signal.js';
import { Boundary } from './boundary.js';
import { Detail } from './detail.js';
import { FRAME_STYLES } from './frame-styles.js';
import { GRAPH_STYLES } from './graph-styles.js';
import { List, nameOf, Reports } from './list.js';
import { startPicking } from './picking.js';
import { ProbeHolder } from './property-row.js';
import { Icon, Toolbar, type Mode } from './toolbar.js';
import { useSignal } from './use-signal.js';

interface PanelProps {
  session: Session;
  /** The element whose shadow root it is in. */
  host: Element;
  isInline: boolean;
}

function Outline({
  subject,
  isPointedAt,
  moved,
}: {
  subject: Subject;
  isPointedAt: boolean;
  moved: Signal;
}): ReactElement {
  useSignal(moved);
  const { left, top, width, height } = subject.element.getBoundingClientRect();
  return (
    <div
      className={isPointedAt ? 'outline pointed' : 'outline'}
      style={{ left, top, width, height }}
      hidden={!width && !height}
    >
      <span>{nameOf(subject)}</span>
    </div>
  );
}

function Unfolded({ session, host, isInline, onFold }: PanelProps & { onFold(): void }): ReactElement {
  const [mode, setMode] = useState<Mode>('list');
  const [pointedAt, onPoint] = useState<Subject>();
  const { subjects, selected, scene, reports } = session;
  const hasChoice = !isInline || subjects.length > 1;
  const outlined = pointedAt ?? (isInline ? undefined : selected);

  useEffect(() => {
    if (mode !== 'picking') return;
    return startPicking(session.page, host, {
      onPoint,
      onPick(subject) {
        if (subject) session.select(subject);
        setMode('list');
      },
    });
  }, [mode, session, host]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    if (selected) session.editorOf(selected)((history) => (event.shiftKey ? history.redo() : history.undo()));
  }

  return (
    <>
      {outlined && <Outline subject={outlined} isPointedAt={!!pointedAt} moved={session.moved} />}
      <section
        className={`panel ${session.settings.edge}`}
        aria-label="Scroll animation inspector"
        tabIndex={-1}
        data-lenis-prevent
        onKeyDown={onKeyDown}
      >
        <Toolbar
          session={session}
          mode={mode}
          hasChoice={hasChoice}
          onMode={setMode}
          onFold={isInline ? undefined : onFold}
        />
        <div className="body">
          {hasChoice &&
            (mode === 'reports' && reports.length ? (
              <Reports session={session} />
            ) : (
              <List session={session} onPoint={onPoint} />
            ))}
          {selected && scene ? (
            <ProbeHolder.Provider value={host.shadowRoot}>
              <Boundary retryOn={scene}>
                <Detail session={session} subject={selected} scene={scene} />
              </Boundary>
            </ProbeHolder.Provider>
          ) : (
            <p className="empty">There is no timeline here.</p>
          )}
        </div>
      </section>
    </>
  );
}

/** All that is in the shadow root. */
export function Panel(props: PanelProps): ReactElement {
  const { session, host } = props;
  useSignal(session.changed);
  const { isOpen, theme } = session.settings;

  function fold(): void {
    flushSync(() => session.configure({ isOpen: !isOpen }));
    host.shadowRoot?.querySelector<HTMLElement>('.folds')?.focus();
  }

  return (
    <div className="root" data-theme={theme}>
      <style>{FRAME_STYLES + GRAPH_STYLES}</style>
      {isOpen ? (
        <Unfolded {...props} onFold={fold} />
      ) : (
        <button className="folds launcher" aria-label="Open the inspector" title="Inspector" onClick={fold}>
          <Icon name="spark" />
        </button>
      )}
    </div>
  );
}
