import * as Dialog from '@radix-ui/react-dialog';
import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// The page cannot move a fixed dialog, so the cards follow the
// dialog's own scrolling.
export default function InDialog(): ReactElement {
  return (
    <>
      <Dialog.Root>
        <Dialog.Trigger className="button opening">
          Open the dialog
        </Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="veil" />
          <Dialog.Content className="dialog stack">
            <Dialog.Title>Chapters</Dialog.Title>
            <Dialog.Description>Scroll in here.</Dialog.Description>
            <Dialog.Close className="button">Close</Dialog.Close>
            {Array.from({ length: 12 }, (_, index) => (
              <SparkScroll.p
                key={index}
                className="card"
                timeline={{
                  topBottom: { opacity: 0, scale: 0.8 },
                  bottomBottom: { opacity: 1, scale: 1 },
                }}
              >
                Chapter {index + 1}
              </SparkScroll.p>
            ))}
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <style>{STYLES}</style>
    </>
  );
}

const STYLES = `
  .stack { display: grid; gap: 1.5rem; padding: 0 }
  .card {
    margin: 0; padding: 2.25rem 1.5rem; border-radius: 10px;
    background-color: #8883; font-size: clamp(1.4rem, 2.6vw, 2rem);
    line-height: 1.15;
  }
  .button {
    padding: 0.7rem 1.3rem; border: 0; border-radius: 2rem;
    background: #2b4a8b; color: white;
  }
  .opening { display: block; margin-inline: auto }
  .veil { position: fixed; inset: 0; background: #16151fb0 }
  .dialog {
    position: fixed; top: 50%; left: 50%; box-sizing: border-box;
    width: min(30rem, 90vw); height: 80vh; padding: 1.5rem;
    overflow-y: auto; border-radius: 10px; background: Canvas;
    transform: translate(-50%, -50%);
  }
`;
