import { History } from './history.js';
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

/** Owns what the inspector knows and has edited. It does nothing unless the page tells of a change. */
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
  private readonly histories = new Set<History>();
  private selection: Trail | undefined;
  private stale: 'subjects' | 'layout' | undefined = 'subjects';
  private request: number | undefined;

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
      onFrame: () => this.schedule(),
    });
    this.schedule();
  }

  configure(settings: Partial<Settings>): void {
    this.settings = { ...this.settings, ...settings };
    this.stale = 'subjects';
    this.refresh();
  }

  select(subject: Subject): void {
    this.selection = trailOf(subject);
    this.stale ??= 'layout';
    this.refresh();
  }

  historyOf(subject: Subject | undefined): History | undefined {
    return [...this.histories].find(({ trail }) => trail.subject === subject);
  }

  /** Changes the edits of the selected timeline, and has the page and the panel follow at once. */
  change<Result>(run: (history: History) => Result): Result | undefined {
    if (!this.selected) return;
    const history = this.historyOf(this.selected) ?? new History(this.selected);
    this.histories.add(history);
    const result = run(history);
    this.page.flush();
    this.select(history.trail.subject);
    return result;
  }

  /** Takes the edits off the page. */
  close(): void {
    this.page.close();
    if (this.request) cancelAnimationFrame(this.request);
    for (const history of this.histories) history.undo(Infinity);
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
    for (const history of this.histories) {
      const subject = follow(history.trail);
      if (subject === history.trail.subject) history.trail = trailOf(subject);
      else if (subject) history.moveTo(subject);
    }
    const selected = this.selection && follow(this.selection);
    if (selected) this.selection = trailOf(selected);
  }

  private refresh(): void {
    for (const history of this.histories) if (history.dropIfPasted()) this.stale ??= 'layout';
    if (!this.settings.isOpen) return this.changed.send();
    if (this.stale === 'subjects') this.list();
    const reports = this.subjects.flatMap((subject) => subject.reports().map((text) => ({ subject, text })));
    if (this.stale || reports.length !== this.reports.length) {
      const { subjects, selection } = this;
      this.stale = undefined;
      this.reports = reports;
      this.selected = subjects.find((subject) => subject === selection?.subject) ?? subjects[0];
      this.scene = this.selected?.scene();
      this.changed.send();
    }
    this.moved.send();
  }
}
