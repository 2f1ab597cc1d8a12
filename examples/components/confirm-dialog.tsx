import { useId, useRef } from 'react';
import { Button } from './button.tsx';

export interface ConfirmDialogProps {
  question: string;
  detail: string;
  onClose?(answer: string): void;
}

export function ConfirmDialog({ question, detail, onClose }: ConfirmDialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  return (
    <>
      <Button onClick={() => dialog.current?.showModal()}>Empty the cart</Button>
      <dialog
        ref={dialog}
        className="card dialog"
        aria-labelledby={titleId}
        onClose={(event) => onClose?.(event.currentTarget.returnValue)}
      >
        <form method="dialog" className="stack">
          <h1 id={titleId}>{question}</h1>
          <p className="muted">{detail}</p>
          <div className="row end">
            <Button type="submit" value="keep">
              Keep them
            </Button>
            <Button type="submit" value="remove" tone="danger">
              Remove all
            </Button>
          </div>
        </form>
      </dialog>
    </>
  );
}
