import { Channel } from 'previewkit/channel';
import {
  type ClickEventDetails,
  HIGHLIGHT,
  HIGHLIGHT_MENU_CLICK,
  REMOVE_HIGHLIGHT,
  RESET_HIGHLIGHT,
  SCROLL_INTO_VIEW,
} from 'previewkit/highlight';
import { expectTypeOf } from 'vitest';

const channel = new Channel();

channel.emit(HIGHLIGHT, { selectors: 'h1' });
channel.emit(HIGHLIGHT, {
  id: 'title',
  selectors: ['h1'],
  styles: { outlineWidth: 2, 'border-radius': '4px', '--tint': 'red' },
  menu: [[{ id: 'a', title: 'A', iconLeft: 'info' }]],
});
channel.emit(REMOVE_HIGHLIGHT, 'title');
channel.emit(REMOVE_HIGHLIGHT, { id: 'title' });
channel.emit(RESET_HIGHLIGHT);
channel.emit(SCROLL_INTO_VIEW, 'h1', { block: 'start' });
channel.emit(SCROLL_INTO_VIEW, { selector: 'h1' });
channel.on(HIGHLIGHT_MENU_CLICK, (highlightId, itemId, details) => {
  expectTypeOf([highlightId, itemId]).toEqualTypeOf<string[]>();
  expectTypeOf(details).toEqualTypeOf<ClickEventDetails>();
});

// @ts-expect-error A highlight needs selectors.
channel.emit(HIGHLIGHT, { id: 'title' });
// @ts-expect-error There is no such icon.
channel.emit(HIGHLIGHT, { selectors: 'h1', menu: [{ id: 'a', title: 'A', iconLeft: 'star' }] });
// @ts-expect-error Removing needs an id.
channel.emit(REMOVE_HIGHLIGHT);
