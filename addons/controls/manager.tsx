import { lazy, Suspense, useState } from 'react';
import { add, types } from '../api/manager/registry.ts';
import { PANEL_ID, PARAM_KEY } from './protocol.ts';

const ControlsPanel = lazy(() => import('./panel/controls-panel.tsx'));

/** Loads the panel when its tab is first chosen, and keeps it from then on. */
function LazyPanel({ active }: { active: boolean }) {
  const [wasActive, setWasActive] = useState(active);
  if (active && !wasActive) setWasActive(true);
  return <Suspense>{wasActive && <ControlsPanel />}</Suspense>;
}

/** Adds the Controls panel. */
export default function setUpControls(): void {
  add(PANEL_ID, { type: types.PANEL, title: 'Controls', paramKey: PARAM_KEY, render: LazyPanel });
}
