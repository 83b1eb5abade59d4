import * as Dialog from '@radix-ui/react-dialog';
import type { ReactElement } from 'react';
import { SparkScroll } from 'spark-scroll-react';

// The page cannot move a fixed dialog, so the cards follow the
// dialog's own scrolling.
export default function InDialog(): ReactElement {
  return (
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
  );
}
