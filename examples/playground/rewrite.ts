import { diffData } from '../../src/source-edit/diff-data.js';
import { editSource, type EditResult } from '../../src/source-edit/edit-source.js';
import type { EditedProps } from '../../src/source-edit/save.js';
import { MATCH_KINDS } from '../../src/values/kinds.js';
import type { Draft } from './draft.js';
import { parseObject } from './parse-object.js';

function rewriteText(text: string, before: unknown, after: unknown): EditResult {
  try {
    return editSource(text, parseObject(text), diffData(before, after), MATCH_KINDS);
  } catch (error) {
    return { ok: false, reason: `Mend the text first. ${(error as Error).message}` };
  }
}

/** The texts of a draft with an edit of the plot made in them, or the reason why it cannot be. */
export function rewritten(draft: Draft, before: EditedProps, after: EditedProps): Partial<Draft> | string {
  const timeline = rewriteText(draft.text, before.timeline, after.timeline);
  if (!timeline.ok) return timeline.reason;
  const spark = rewriteText(draft.options, before.spark, after.spark);
  return spark.ok ? { text: timeline.text, options: spark.text } : spark.reason;
}
