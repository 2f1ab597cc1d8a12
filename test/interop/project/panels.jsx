import { addons, Icon, types, useAddonState, useChannel } from 'previewkit/manager-api';
import React from 'react';
import { ADDON_ID, HEADINGS_FOUND, PANEL_ID, SHOW_HEADING } from './addon/constants.ts';

function HeadingsPanel() {
  const [headings] = useAddonState(ADDON_ID, []);
  const emit = useChannel({});
  return headings.map(({ level, text }, index) => (
    <button key={text} type="button" onClick={() => emit(SHOW_HEADING, index)}>
      <Icon path="M2 8h12" />h{level} {text}
    </button>
  ));
}

/** What React 19's `react/jsx-runtime` makes of `<p />`. */
const newerElement = { $$typeof: Symbol.for('react.transitional.element'), type: 'p', props: {} };

function NewerPanel() {
  const [isShown, show] = React.useState(false);
  return isShown ? (
    newerElement
  ) : (
    <button type="button" onClick={() => show(true)}>
      Show it
    </button>
  );
}

addons.register(ADDON_ID, (api) => {
  addons.add(PANEL_ID, { type: types.PANEL, title: 'Headings', render: HeadingsPanel });
  addons.add('newer/panel', {
    type: types.PANEL,
    title: 'Newer',
    render: NewerPanel,
  });
  return api.on(HEADINGS_FOUND, (headings) => api.setAddonState(ADDON_ID, headings));
});
