import { Icon } from '../../../addons/api/manager/icon.tsx';
import { useReview } from '../model/context.ts';
import { VIEWS, type View } from '../model/settings.ts';
import { IconButton } from '../parts/icon-button.tsx';
import { ICONS } from '../parts/icons.ts';
import { useKeys } from '../parts/use-keys.ts';
import { ZOOM_STEPS } from './stage.tsx';

const VIEW_LIST = Object.keys(VIEWS) as View[];

/** The choice of view and zoom, and the switches of the two overlays. */
export function StageTools({ hasBothSides }: { hasBothSides: boolean }) {
  const { settings, updateSettings, tools, updateTools } = useReview();
  const toggleHighlights = () => updateSettings({ hasHighlights: !settings.hasHighlights });
  const toggleMeasure = () => updateTools({ isMeasuring: !tools.isMeasuring });
  useKeys({
    ...Object.fromEntries(VIEW_LIST.map((view, at) => [at + 1, () => updateSettings({ view })])),
    h: toggleHighlights,
    m: toggleMeasure,
  });
  return (
    <div className="rv-tools">
      {hasBothSides && (
        <fieldset className="rv-views" aria-label="View">
          {VIEW_LIST.map((view, index) => (
            <button
              key={view}
              type="button"
              className="pk-button"
              aria-label={VIEWS[view]}
              aria-pressed={view === settings.view}
              aria-keyshortcuts={`${index + 1}`}
              title={`${VIEWS[view]} (${index + 1})`}
              onClick={() => updateSettings({ view })}
            >
              <Icon path={ICONS[view]} />
              <span>{VIEWS[view]}</span>
            </button>
          ))}
        </fieldset>
      )}
      <select
        className="pk-input"
        aria-label="Zoom"
        title="Zoom (+, - and 0)"
        value={tools.zoom}
        onChange={({ target: { value } }) =>
          updateTools({ zoom: value === 'auto' || value === 'fit' ? value : Number(value) })
        }
      >
        <option value="auto">Fit change</option>
        <option value="fit">Fit width</option>
        {ZOOM_STEPS.map((step) => (
          <option key={step} value={step}>
            {step * 100}%
          </option>
        ))}
      </select>
      <IconButton
        label="Highlights"
        shortcut="H"
        icon={ICONS.highlight}
        aria-pressed={settings.hasHighlights}
        onClick={toggleHighlights}
      />
      <IconButton
        label="Measure"
        shortcut="M"
        icon={ICONS.ruler}
        aria-pressed={tools.isMeasuring}
        onClick={toggleMeasure}
      />
    </div>
  );
}
