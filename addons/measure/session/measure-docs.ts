import type { Globals, Parameters } from '../../../channel/events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { computeSettings } from '../settings.ts';
import { connect } from './connect.ts';
import { getInspector } from './inspector.ts';

/** Measures a docs page until `stop`. `update` takes the page's parameters and the globals. */
export function measureDocs(channel: ChannelLike) {
  const inspector = getInspector();
  const stops = [
    connect(channel),
    inspector.start(document.getElementById('storybook-docs') ?? undefined),
  ];
  return {
    update: (parameters: Parameters, globals: Globals) =>
      inspector.configure(computeSettings(parameters, globals)),
    stop() {
      for (const stop of stops) stop();
      inspector.configure(undefined);
    },
  };
}
