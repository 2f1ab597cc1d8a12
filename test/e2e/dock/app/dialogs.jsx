import * as Headless from '@headlessui/react';
import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { createFocusTrap } from 'focus-trap';
import { useEffect, useRef } from 'react';

function FocusTrapDialog({ onClose, children }) {
  const box = useRef();
  useEffect(() => {
    const options = { clickOutsideDeactivates: true, isolateSubtrees: true, onDeactivate: onClose };
    const trap = createFocusTrap(box.current, options).activate();
    return () => trap.deactivate();
  }, [onClose]);
  return (
    <div ref={box} className="box">
      {children}
    </div>
  );
}

export const DIALOGS = {
  Radix: ({ onClose, children }) => (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="backdrop" />
        <Radix.Content className="box" aria-describedby={undefined}>
          <Radix.Title>Order</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  MUI: ({ onClose, children }) => (
    <MuiDialog open onClose={onClose} transitionDuration={0}>
      {children}
    </MuiDialog>
  ),
  'Headless UI': ({ onClose, children }) => (
    <Headless.Dialog open onClose={onClose} className="backdrop">
      <Headless.DialogPanel className="box">{children}</Headless.DialogPanel>
    </Headless.Dialog>
  ),
  'focus-trap': FocusTrapDialog,
  native: ({ onClose, children }) => (
    <dialog ref={(dialog) => dialog?.showModal()} onClose={onClose}>
      {children}
    </dialog>
  ),
};
