import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { useStyles } from '../../../../addons/api/manager/use-styles.ts';
import { ICONS } from '../icons.ts';
import { AxisPicker } from './axis-picker.tsx';
import type { Choice } from './selection.ts';
import { Session } from './session.ts';
import { VariantGrid } from './variant-grid.tsx';
import { VARIANTS_CSS } from './variants-css.ts';
import type { VariantsProps } from './variants-switch.ts';

function Content({ session, navigation, zoom }: VariantsProps & { session: Session }) {
  const { shown } = useSyncExternalStore(session.state.subscribe, session.state.get);
  if (!shown) return null;
  const { axes, grid, selection } = shown;
  const choose = (place: number) => (choice: Choice | undefined) => {
    const next: (Choice | undefined)[] = [...selection.choices];
    // To choose what the other axis has swaps the two.
    const taken = next.findIndex((each, at) => at !== place && each?.id === choice?.id);
    if (taken >= 0) next.reverse();
    else next[place] = choice;
    session.choose({ choices: next.filter((each) => !!each) });
  };
  const [first, second] = grid.sides;
  const close = () => {
    document.getElementById('wb-variants-toggle')?.focus();
    navigation.address.setVariants('');
  };
  return (
    <section className="wb-variants" aria-label="Variants">
      <div className="wb-variant-bar">
        <div className="wb-variant-axes">
          {axes.length > 0 && (
            <AxisPicker
              label="Vary"
              axes={axes}
              side={first}
              isOptional={!!second}
              onChoose={choose(0)}
            />
          )}
          {first && (
            <AxisPicker
              label="Also vary"
              axes={second ? axes : axes.filter(({ id }) => id !== first.id)}
              side={second}
              isOptional
              onChoose={choose(1)}
            />
          )}
          {grid.variants.length > 1 && (
            <p className="wb-variant-key">
              Play and Accessibility follow <b>{grid.variants[selection.marked]?.label}</b>
            </p>
          )}
        </div>
        <button
          type="button"
          className="pk-button"
          aria-label="Close the variants"
          title="Close the variants"
          onClick={close}
        >
          <Icon path={ICONS.close} />
        </button>
      </div>
      <p className="wb-variant-notes" role="status">
        {axes.length
          ? grid.notes.join(' ')
          : 'This story has no globals, viewports or args to vary.'}
      </p>
      <VariantGrid session={session} shown={shown} zoom={zoom} />
    </section>
  );
}

/** A story in several frames at once. It covers the preview's own frame, which rests meanwhile. */
export function VariantsView({ navigation, zoom }: VariantsProps) {
  const [session, setSession] = useState<Session>();
  useStyles(VARIANTS_CSS);
  useLayoutEffect(() => {
    const opened = new Session(navigation);
    setSession(opened);
    return () => opened.close();
  }, [navigation]);
  return session ? <Content {...{ session, navigation, zoom }} /> : null;
}
