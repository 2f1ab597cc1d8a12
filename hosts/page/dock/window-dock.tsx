import { Panels } from '../../shell/panels.tsx';
import { Toolbar } from '../../shell/toolbar.tsx';
import { DockButton, ICONS } from './dock-button.tsx';

/** The panels and tools, filling a window of their own. */
export const WindowDock = ({ onReturn }: { onReturn(): void }) => (
  <main className="pk-theme">
    <div className="pk-dock" data-side="window" tabIndex={-1}>
      <h1 className="pk-unseen">previewkit</h1>
      <Panels>
        <Toolbar />
        <DockButton label="Put the dock back in the page" icon={ICONS.popIn} onClick={onReturn} />
      </Panels>
    </div>
  </main>
);
