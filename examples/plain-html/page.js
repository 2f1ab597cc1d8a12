const { action, mount, HIGHLIGHT, REMOVE_HIGHLIGHT, RESET_HIGHLIGHT, SCROLL_INTO_VIEW } =
  window.previewkit;

const { channel } = mount();
channel.emit(HIGHLIGHT, { id: 'required', selectors: ['[required]'] });

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  action('subscribe')(new FormData(event.target));
});

const onClick = (id, listener) => document.getElementById(id).addEventListener('click', listener);
onClick('mark', () => channel.emit(HIGHLIGHT, { id: 'title', selectors: ['h1'] }));
onClick('unmark', () => channel.emit(REMOVE_HIGHLIGHT, 'required'));
onClick('reset', () => channel.emit(RESET_HIGHLIGHT));
onClick('find', () => channel.emit(SCROLL_INTO_VIEW, '#small-print'));
