import type { Meta, StoryObj } from 'previewkit/react';
import { useRef } from 'react';
import { Button } from '../../components/button.tsx';
import { PLANTS } from '../../components/plants.ts';
import { withShop } from '../showcase/with-shop.tsx';
import { withHighlights } from './with-highlights.tsx';

export default {
  title: 'Highlight/Layouts',
  parameters: { layout: 'fullscreen' },
  decorators: [
    withShop,
    withHighlights({
      id: 'marked',
      selectors: '.marked',
      styles: { outline: '2px solid #8e4ec6', background: '#8e4ec61f' },
      menu: [{ id: 'log', title: 'Log this element', clickable: true }],
    }),
  ],
} satisfies Meta;

const Orders = ({ count }: { count: number }) => (
  <div className="card" style={{ maxWidth: 420, height: 300, padding: 0, overflow: 'auto' }}>
    {Array.from({ length: count }, (_, index) => 1001 + index).map((order) => (
      <div key={order} className="row" style={{ padding: '8px 16px' }}>
        Order {order} <span className="marked">{PLANTS[order % PLANTS.length]?.name}</span>
      </div>
    ))}
  </div>
);

export const FiveThousandRows: StoryObj = { render: () => <Orders count={5000} /> };

function sway(element: HTMLElement | null) {
  const timing = { duration: 2000, direction: 'alternate', iterations: Infinity } as const;
  element?.animate({ rotate: ['-8deg', '8deg'] }, { ...timing, easing: 'ease-in-out' });
}

function fillShadowRoot(host: HTMLElement | null) {
  if (!host || host.shadowRoot) return;
  const label = Object.assign(document.createElement('span'), {
    className: 'marked',
    textContent: 'In a shadow root',
  });
  host.attachShadow({ mode: 'open' }).append(label);
}

export const HardPlaces: StoryObj = {
  render: () => (
    <div className="grid" style={{ gap: 32, alignItems: 'center' }}>
      <p className="card">
        Water it <span className="marked">once the top five centimetres of soil are dry</span>.
      </p>
      <div className="card marked" ref={sway}>
        Swaying
      </div>
      <div className="card" style={{ zoom: 1.4 }}>
        <span className="marked">Zoomed</span>
      </div>
      <div className="card" ref={fillShadowRoot} />
      <div className="card" style={{ height: 90, overflow: 'auto' }}>
        <div className="marked" style={{ height: 160 }}>
          Half scrolled out
        </div>
      </div>
    </div>
  ),
};

function OrdersDialog() {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <Button onClick={() => dialog.current?.showModal()}>Show orders</Button>
      <dialog ref={dialog} className="card dialog" aria-label="Orders">
        <div className="stack">
          <Orders count={30} />
          <Button onClick={() => dialog.current?.close()}>Close</Button>
        </div>
      </dialog>
    </>
  );
}

export const ModalDialog: StoryObj = { render: () => <OrdersDialog /> };
