import {
  HIGHLIGHT,
  REMOVE_HIGHLIGHT,
  RESET_HIGHLIGHT,
} from '../../../../addons/api/highlight-events.ts';
import { readField } from '../../../../addons/api/read-field.ts';
import type { ChannelEvent } from '../../../../channel/types.ts';

/** The highlights that every frame is to show. A frame drops its own as it mounts, which may be later. */
export class SharedHighlights {
  /** The events that the items of highlights' menus emit. */
  readonly clickEvents = new Set<unknown>();
  private readonly active = new Map<unknown, ChannelEvent>();

  /** Takes any event that the manager sends to all frames. */
  noteSent(event: ChannelEvent): void {
    const { type, args } = event;
    const id = readField(args[0], 'id');
    if (type === HIGHLIGHT) this.active.set(id, event);
    if (type === REMOVE_HIGHLIGHT) this.active.delete(id ?? args[0]);
    if (type === RESET_HIGHLIGHT) this.clear();
    this.noteMenu(event);
  }

  /** Takes any event. A story may ask for a highlight itself. */
  noteMenu({ type, args }: ChannelEvent): void {
    const menu = type === HIGHLIGHT && readField(args[0], 'menu');
    if (!Array.isArray(menu)) return;
    for (const item of menu.flat()) this.clickEvents.add(readField(item, 'clickEvent'));
  }

  list(): ChannelEvent[] {
    return [...this.active.values()];
  }

  clear(): void {
    this.active.clear();
  }
}
