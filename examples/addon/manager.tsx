// Storybook's manager builder needs to be told which JSX runtime to use.
/** @jsxRuntime automatic */
import {
  addons,
  type ManagerSetup,
  types,
  useAddonState,
  useChannel,
  useStyles,
} from 'previewkit/manager-api';
import { ADDON_ID, HEADINGS_FOUND, type Heading, PANEL_ID, SHOW_HEADING } from './constants.ts';

const CSS = `
.headings { margin: 0; padding: 8px; list-style: none; }
.headings .pk-button { color: var(--pk-text); }
.headings em { color: var(--pk-danger); font-style: normal; }
.headings-empty { margin: 16px; color: var(--pk-muted); }
`;

function HeadingsPanel() {
  const [headings] = useAddonState<Heading[]>(ADDON_ID, []);
  const emit = useChannel({});
  useStyles(CSS);
  if (!headings.length) return <p className="headings-empty">This story has no headings.</p>;
  return (
    <ol className="headings" aria-label="Headings">
      {headings.map(({ level, text, skipsLevel }, index) => (
        <li key={index} style={{ marginLeft: (level - 1) * 16 }}>
          <button type="button" className="pk-button" onClick={() => emit(SHOW_HEADING, index)}>
            <span className="pk-badge">h{level}</span> {text} {skipsLevel && <em>skips a level</em>}
          </button>
        </li>
      ))}
    </ol>
  );
}

const setup: ManagerSetup = (api) => {
  addons.add(PANEL_ID, {
    type: types.PANEL,
    title: 'Headings',
    paramKey: ADDON_ID,
    render: HeadingsPanel,
  });
  // Listening here, and not in the panel, keeps the list current while the panel is hidden.
  return api.on(HEADINGS_FOUND, (headings) => api.setAddonState(ADDON_ID, headings));
};

export default setup;
