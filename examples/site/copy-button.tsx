import { useState, type ReactElement } from 'react';

export function CopyButton({ text, children }: { text: string; children: string }): ReactElement {
  const [outcome, setOutcome] = useState<{ of: string; label: string }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ of: text, label: 'Copied' });
    } catch {
      // There is no clipboard over plain HTTP, and a browser may refuse it.
      setOutcome({ of: text, label: 'Could not copy' });
    }
  }

  return (
    <button className="copy" aria-live="polite" onClick={copy} onBlur={() => setOutcome(undefined)}>
      {outcome?.of === text ? outcome.label : children}
    </button>
  );
}
