import type { Decorator } from 'previewkit/react';
import { useLayoutEffect } from 'react';
import './cases.css';

/** Gives a case room for its labels, on a dark page if `parameters.dark` is set. */
const withStage: Decorator = (Story, { parameters }) => (
  <div className={parameters.dark ? 'measure-stage dark' : 'measure-stage'}>
    <Story />
  </div>
);

export const STAGE = { decorators: [withStage], parameters: { layout: 'fullscreen' } };

/** Defines `<price-tag>`, whose text is slotted through two shadow roots. */
export function usePriceTag(): void {
  useLayoutEffect(() => {
    const define = (name: string, tag: string, style: Partial<CSSStyleDeclaration>) => {
      if (customElements.get(name)) return;
      class Wrapper extends HTMLElement {
        constructor() {
          super();
          const frame = document.createElement(tag);
          Object.assign(frame.style, { display: 'block', ...style });
          frame.append(document.createElement('slot'));
          this.attachShadow({ mode: 'open' }).append(frame);
        }
      }
      customElements.define(name, Wrapper);
    };
    define('tilted-frame', 'div', { rotate: '-8deg', padding: '16px', border: '2px dashed' });
    define('price-tag', 'tilted-frame', { width: '220px', padding: '20px', scale: '1.2' });
  }, []);
}
