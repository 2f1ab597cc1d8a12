import { createComposedMount } from '../../stories/portable/composed-mount.ts';
import type { FrameworkParts } from '../../stories/portable/framework-parts.ts';

/** A composed story as a function that returns its markup. Nothing would end its effects, so none starts. */
export const toFunction: FrameworkParts['toComponent'] = (source) => (props) => {
  const mount = createComposedMount(source, () => {});
  const disconnect = mount.connect();
  try {
    return mount.render(props);
  } finally {
    disconnect();
  }
};
