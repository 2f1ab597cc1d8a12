import axe, { type NodeResult, type Result } from 'axe-core';
import { action } from 'previewkit/actions';
import { HIGHLIGHT, HIGHLIGHT_MENU_CLICK, type HighlightOptions } from 'previewkit/highlight';
import { useChannel, useEffect } from 'previewkit/preview-api';
import type { Decorator, Meta, StoryObj } from 'previewkit/react';
import { Button } from '../../components/button.tsx';
import { withShop } from '../showcase/with-shop.tsx';

/** axe gives an element in a shadow root as a list of selectors, one for each root. */
const toSelector = ({ target }: NodeResult) => target.flat().join(' >>> ');

const toHighlight = (violations: Result[]): HighlightOptions => ({
  id: 'axe',
  selectors: violations.flatMap(({ nodes }) => nodes.map(toSelector)),
  styles: { outline: '2px solid #e5484d', outlineOffset: 2, background: '#e5484d1f' },
  hoverStyles: { outlineWidth: 3 },
  focusStyles: { background: 'none' },
  menu: violations.map(({ id, help, description, nodes }) => {
    const selectors = nodes.map(toSelector);
    return [
      { id: `${id}:about`, title: help, description, selectors },
      { id, title: 'Log this finding', iconLeft: 'info', clickable: true, selectors },
    ];
  }),
});

const withAxe: Decorator = (Story, { canvasElement, abortSignal }) => {
  const emit = useChannel({ [HIGHLIGHT_MENU_CLICK]: action('finding') });
  useEffect(() => {
    void axe.run(canvasElement).then(({ violations }) => {
      if (!abortSignal.aborted) emit(HIGHLIGHT, toHighlight(violations));
    });
  }, []);
  return <Story />;
};

export default {
  title: 'Highlight/Accessibility',
  parameters: { layout: 'fullscreen' },
  decorators: [withShop, withAxe],
} satisfies Meta;

/** The form has three faults on purpose. Click a mark to read what axe-core found. */
export const AxeFindings: StoryObj = {
  render: () => (
    <form className="card form stack">
      <h1>Plant care reminders</h1>
      <p style={{ opacity: 0.4 }}>One message a week, when it is time to water.</p>
      <div className="field">
        Email
        <input type="email" />
      </div>
      <div className="row end">
        <Button>
          <span aria-hidden="true">✕</span>
        </Button>
        <Button tone="primary">Remind me</Button>
      </div>
    </form>
  ),
};
