import { EVENT_ID } from '../../addons/actions/constants.ts';
import { readRecordedAction } from '../../addons/actions/log/read-recorded-action.ts';
import { createStore } from '../../addons/highlight/store/create-store.ts';
import { getMatches } from '../../addons/highlight/store/get-matches.ts';
import { Channel } from '../../channel/channel.ts';
import type { ChannelEvent } from '../../channel/types.ts';
import type { RecordedEvent, StoryView } from './types.ts';

/** A channel that remembers every event that its listeners are given. */
export class RecordingChannel extends Channel {
  readonly recorded: RecordedEvent[] = [];

  override receive(event: ChannelEvent): void {
    this.recorded.push({ type: event.type, args: event.args });
    super.receive(event);
  }
}

/** Reads a channel's events as actions and highlights. Nothing is drawn. */
export function createReaders(
  channel: RecordingChannel,
): Pick<StoryView, 'events' | 'actions' | 'highlights'> {
  const store = createStore(channel);
  const events = <Name extends string>(type?: Name) =>
    channel.recorded.filter(
      (event) => type === undefined || event.type === type,
    ) as RecordedEvent<Name>[];
  return {
    events,
    actions: (name) =>
      events(EVENT_ID)
        .flatMap(({ args }) => readRecordedAction(args[0]) ?? [])
        .filter((action) => name === undefined || action.name === name),
    highlights() {
      const matches = [...getMatches(store.list()).values()];
      return store.list().map((highlight) => ({
        id: highlight.id,
        priority: highlight.priority,
        selectors: highlight.selectors.map(({ text }) => text),
        elements: matches
          .filter((match) => match.highlight === highlight)
          .map(({ element }) => element),
      }));
    },
  };
}
