import { providedRewrite } from '../source-edit/save.js';
import type { History } from './edit/history.js';
import { OverlayHistory } from './edit/overlay-history.js';
import { RewriteHistory } from './edit/rewrite-history.js';
import type { Page, PageListener, Scene, Subject } from './seam.js';
import { createSignal, type Signal } from './signal.js';
import { successorOf, trailOf, type Trail } from './trail.js';

export interface Report {
  subject: Subject;
  text: string;
}

export interface Settings {
  /** Whether the panel is unfolded. While it is not, only the edits are kept up. */
  isOpen: boolean;
  /** If set, only the timelines on this element and inside it are shown. */
  scope: (() => Element | undefined) | undefined;
  /** The edge of the window at which the panel is. */
  edge: 'top' | 'bottom';
  /** Undefined follows the system. */
  theme: 'light' | 'dark' | undefined;
}

/** Changes the edits of one timeline, and has the page and the panel follow at once. */
export type Editor = <Result>(run: (history: History) => Result) => Result;

/** A CSS trigger starts its animation up to this many frames after the scroll, and sends no event. */
const TRIGGER_FRAMES = 4;

const areSame = (a: Report[], b: Report[]): boolean =>
  a.length === b.length &&
  a.every(({ subject, text }, index) => subject === b[index]!.subject && text === b[index]!.text);

function createHistory(subject: Subject): History {
  const rewrite = providedRewrite();
  return rewrite ? new RewriteHistory(subject, rewrite) : new OverlayHistory(subject);
}

/** Owns what the inspector knows and has edited. It does nothing unless the page changes. */
export class Session {
  readonly page: Page;
  /** Sent when anything below has changed, and when positions have. */
  readonly changed: Signal = createSignal();
  readonly moved: Signal = createSignal();
  settings: Settings;
  subjects: Subject[] = [];
  reports: Report[] = [];
  selected: Subject | undefined;
  scene: Scene | undefined;

  private all = new Set<Subject>();
  private readonly histories = new Map<History, Trail>();
  private selection: Trail | undefined;
  private stale: 'subjects' | 'layout' | undefined = 'subjects';
  private request: number | undefined;
  private framesToWatch = 0;

  constructor(open: (listener: PageListener) => Page, settings: Settings) {
    this.settings = settings;
    this.page = open({
      onSubjects: () => {
        this.stale = 'subjects';
        // At once, so that no frame shows a remounted element without its edits.
        if (this.histories.size) this.list();
        this.schedule();
      },
      onLayout: () => {
        this.stale ??= 'layout';
        this.schedule();
      },
      onFrame: () => {
        this.framesToWatch = TRIGGER_FRAMES;
        this.schedule();
      },
    });
    this.schedule();
  }

  configure(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
    this.stale = 'subjects';
    this.refresh();
  }

  select(subject: Subject): void {
    this.selection = this.trailOf(subject);
    this.stale ??= 'layout';
    this.refresh();
  }

  historyOf(subject: Subject | undefined): History | undefined {
    return [...this.histories.keys()].find((history) => history.subject === subject);
  }

  /** It stays with this timeline, whatever is selected meanwhile. */
  editorOf(subject: Subject): Editor {
    let history: History | undefined;
    return (run) => {
      history ??= this.historyOf(subject) ?? createHistory(subject);
      this.histories.set(history, trailOf(history.subject, history.written()));
      const result = run(history);
      this.page.flush();
      this.histories.set(history, trailOf(history.subject, history.written()));
      this.select(history.subject);
      return result;
    };
  }

  /** Takes the edits off the page. */
  close(): void {
    this.page.close();
    if (this.request) cancelAnimationFrame(this.request);
    for (const history of this.histories.keys()) history.close();
  }

  private trailOf(subject: Subject): Trail {
    return trailOf(subject, this.historyOf(subject)?.written());
  }

  private schedule(): void {
    if (!this.settings.isOpen && !this.histories.size) return;
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.refresh();
    });
  }

  private list(): void {
    const all = this.page.subjects();
    const arrivals = all.filter((subject) => !this.all.has(subject));
    const scope = this.settings.scope?.();
    this.all = new Set(all);
    this.subjects = this.settings.scope ? all.filter(({ element }) => scope?.contains(element)) : all;
    this.stale = 'layout';

    const follow = (trail: Trail): Subject | undefined =>
      this.all.has(trail.subject) ? trail.subject : successorOf(trail, arrivals);
    for (const [history, trail] of this.histories) {
      const subject = follow(trail);
      if (subject && subject !== history.subject) history.moveTo(subject);
      if (subject) this.histories.set(history, this.trailOf(subject));
    }
    const selected = this.selection && follow(this.selection);
    if (selected) this.selection = this.trailOf(selected);
  }

  private refresh(): void {
    for (const history of this.histories.keys()) if (history.follow()) this.stale ??= 'layout';
    if (!this.settings.isOpen) return this.changed.send();
    if (this.stale === 'subjects') this.list();
    const reports = this.subjects.flatMap((subject) => subject.reports().map((text) => ({ subject, text })));
    if (this.stale || !areSame(reports, this.reports)) {
      const { subjects, selection } = this;
      this.stale = undefined;
      this.reports = reports;
      this.selected = subjects.find((subject) => subject === selection?.subject) ?? subjects[0];
      this.scene = this.selected?.scene();
      this.changed.send();
    }
    this.moved.send();
    this.followPlayback();
  }

  /** The browser plays by time without telling of each frame. */
  private followPlayback(): void {
    const playback = this.scene?.playback();
    if (playback && (playback.isRunning || this.framesToWatch-- > 0)) this.schedule();
  }
}
