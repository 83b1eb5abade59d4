// How the inspector finds the Save of a development server. Neither imports the other.

/** The props that the inspector edits, as the app gave them: they may hold functions and refs. */
export interface EditedProps {
  timeline?: unknown;
  spark?: unknown;
}

/** The attribute in which a development server notes where an element is written. Its value is the server's own. */
export const SOURCE_ATTRIBUTE = 'data-spark-source';

export interface SaveRequest {
  /** The element's `data-spark-source`, if it has one. */
  location: string | undefined;
  /** The element that the timeline is on. For a selector or a text, that is the host. */
  element: Element;
  before: EditedProps;
  /** Shares with `before` whatever was not edited. */
  after: EditedProps;
}

/** `reason` is a whole sentence, which the panel shows. `file` is the path to name there, such as `src/hero.tsx`. */
export type SaveResult = { ok: true; file?: string } | { ok: false; reason: string };

export type Save = (request: SaveRequest) => Promise<SaveResult>;

/** Puts an edit into the source, and renders the new props before it returns. Returns the reason if it cannot. */
export type Rewrite = (before: EditedProps, after: EditedProps) => string | undefined;

// On the global object, since a development server may bundle the inspector apart from the plugin's client.
const SAVE: unique symbol = Symbol.for('spark-scroll-react.save');
const REWRITE: unique symbol = Symbol.for('spark-scroll-react.rewrite');
const registry = globalThis as { [SAVE]?: Save; [REWRITE]?: Rewrite };

/** Gives the inspector its Save button. `undefined` takes it away. */
export function provideSave(save: Save | undefined): void {
  registry[SAVE] = save;
}

export const providedSave = (): Save | undefined => registry[SAVE];

/** For a page that holds the source itself, as the playground does. Each edit then goes there, and none lies over the props. */
export function provideRewrite(rewrite: Rewrite | undefined): void {
  registry[REWRITE] = rewrite;
}

export const providedRewrite = (): Rewrite | undefined => registry[REWRITE];
