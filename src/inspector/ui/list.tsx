import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { describe } from '../../dom/elements.js';
import { clamp } from '../../keyframes/values.js';
import type { Subject } from '../seam.js';
import type { Session } from '../session.js';
import { percent } from './scale.js';

interface ListProps {
  session: Session;
  onPoint(subject: Subject | undefined): void;
}

/** The height of a row in px, and how many are rendered. A page may have thousands of timelines. */
const ROW = 30;
const RENDERED = 16;

export const nameOf = ({ element }: Subject): string => describe(element).slice(1, -1);

function wordsOf({ element }: Subject): string {
  if (element === document.documentElement) return '';
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let words = '';
  while (words.length < 60 && texts.nextNode()) words = `${words} ${texts.currentNode.nodeValue}`.trim();
  return words.slice(0, 60);
}

const reveal = ({ element }: Subject): void =>
  element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });

function Extent({ subject }: { subject: Subject }): ReactElement {
  const extent = subject.extent();
  const start = clamp(extent?.start ?? 0, 0, 1);
  return (
    <span className="extent">
      {extent && <i style={{ left: percent(start), width: percent(clamp(extent.end, start, 1) - start) }} />}
    </span>
  );
}

/** Every timeline, in the order of the document. */
export function List({ session, onPoint }: ListProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [filter, setFilter] = useState('');
  const [scrolled, setScrolled] = useState(0);
  const { selected } = session;
  const wanted = filter.trim().toLowerCase();
  const subjects = session.subjects.filter(
    (subject) => !wanted || `${nameOf(subject)} ${wordsOf(subject)}`.toLowerCase().includes(wanted),
  );
  const index = subjects.findIndex((subject) => subject === selected);
  const first = clamp(scrolled, 0, Math.max(subjects.length - RENDERED, 0));

  useLayoutEffect(() => {
    const list = box.current!;
    if (index >= 0)
      list.scrollTop = clamp(list.scrollTop, (index + 1) * ROW - list.clientHeight, index * ROW);
  }, [index]);

  function onKeyDown(event: KeyboardEvent): void {
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: subjects.length - 1 }[event.key];
    if (event.key === 'Enter' && selected) reveal(selected);
    if (next === undefined) return;
    event.preventDefault();
    if (subjects[next]) session.select(subjects[next]);
  }

  return (
    <div className="list">
      <input
        type="search"
        aria-label="Filter timelines"
        placeholder="Filter"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <div
        ref={box}
        className="scroll"
        role="listbox"
        tabIndex={0}
        aria-label="Timelines"
        aria-activedescendant={selected && `subject-${selected.id}`}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) => setScrolled(Math.floor(currentTarget.scrollTop / ROW))}
        onPointerLeave={() => onPoint(undefined)}
      >
        <div style={{ height: subjects.length * ROW, paddingTop: first * ROW }}>
          {subjects.slice(first, first + RENDERED).map((subject, place) => (
            <div
              key={subject.id}
              id={`subject-${subject.id}`}
              role="option"
              aria-selected={subject === selected}
              aria-setsize={subjects.length}
              aria-posinset={first + place + 1}
              onClick={() => {
                session.select(subject);
                onPoint(undefined);
              }}
              onDoubleClick={() => reveal(subject)}
              onPointerEnter={() => onPoint(subject)}
            >
              <span className="name">
                {nameOf(subject)} <small>{wordsOf(subject)}</small>
              </span>
              {subject.kind !== 'engine' && <em>{subject.kind === 'css' ? 'css' : 'hook'}</em>}
              {session.historyOf(subject)?.isEdited && <em className="edited">edited</em>}
              {subject.reports().length > 0 && <em className="problem">!</em>}
              <Extent subject={subject} />
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}

/** What has been reported, each leading to its element. */
export function Reports({ session }: Pick<ListProps, 'session'>): ReactElement {
  return (
    <div className="list reports scroll">
      {session.reports.map(({ subject, text }) => (
        <button
          key={`${subject.id} ${text}`}
          onClick={() => {
            session.select(subject);
            reveal(subject);
          }}
        >
          <b>{nameOf(subject)}</b> {text}
        </button>
      ))}
    </div>
  );
}
