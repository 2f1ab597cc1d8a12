import { memo } from 'react';
import type { computeSize } from '../../shell/compute-size.ts';
import { Panels } from '../../shell/panels.tsx';
import { Splitter } from '../../shell/splitter.tsx';
import { ICONS } from './icons.ts';
import { getLayoutStore } from './layout.ts';
import { ShortcutButton } from './shortcut-button.tsx';

interface Props {
  isOpen: boolean;
  isRight: boolean;
  size: ReturnType<typeof computeSize>;
}

/** Memoised, so that dragging the splitter does not render the tabs again. */
const Content = memo(({ isRight }: Pick<Props, 'isRight'>) => (
  <Panels>
    <ShortcutButton
      name="panelPosition"
      className="wb-wide-only"
      icon={isRight ? ICONS.panel : ICONS.panelRight}
      aria-pressed={isRight}
      onClick={() => getLayoutStore().togglePanelPosition()}
    />
  </Panels>
));

/** The addons' panels, below the story or at its right. */
export function PanelArea({ isOpen, isRight, size }: Props) {
  return (
    <section
      id="storybook-panel-root"
      className="wb-panels"
      aria-label="Addon panels"
      hidden={!isOpen}
      style={{ [isRight ? 'width' : 'height']: size.size }}
    >
      <Splitter
        label="Resize the panels"
        edge={isRight ? 'left' : 'top'}
        {...size}
        onResize={(next) =>
          getLayoutStore().choose(isRight ? { rightPanelWidth: next } : { bottomPanelHeight: next })
        }
      />
      <Content isRight={isRight} />
    </section>
  );
}
