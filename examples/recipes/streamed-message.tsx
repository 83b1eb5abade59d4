import { useEffect, useState, type ReactElement } from 'react';
import { SparkText } from 'spark-scroll-react';

// Render the text that you have so far. The words that are there
// stay as they are, and only the new ones enter.

const ANSWER =
  'The sky is blue because air scatters short waves of light ' +
  'far more than long ones. At sunset the light crosses so much ' +
  'air that the blue is gone, and the red is left.';

/** Stands in for a server that sends a few characters at a time. */
function useStream(text: string): string {
  const [length, setLength] = useState(0);
  useEffect(() => {
    if (length >= text.length) return;
    const timer = setTimeout(() => setLength(length + 7), 90);
    return () => clearTimeout(timer);
  }, [length, text]);
  return text.slice(0, length);
}

function Message(): ReactElement {
  return (
    <SparkText.p
      className="message"
      timeline={{
        from: { opacity: 0, filter: 'blur(4px)' },
        to: 'own',
        stagger: 40,
      }}
      spark={{ duration: 500, autoplay: true }}
    >
      {useStream(ANSWER)}
    </SparkText.p>
  );
}

export default function StreamedMessage(): ReactElement {
  const [asked, setAsked] = useState(0);
  return (
    <>
      <button onClick={() => setAsked(asked + 1)}>Ask again</button>
      <Message key={asked} />
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .message {
    max-width: 28em; min-height: 12em; margin-block: 1.5rem;
    font-size: 1.25rem; line-height: 1.5;
  }
`;
