import * as kit from 'previewkit/channel';

window.kit = kit;
window.heard = [];

/** Records what `channel` hears from the other side under the event name `n`. */
window.record = (channel) => {
  window.channel = channel;
  channel.on('n', function (value) {
    if (this.peer || !window.emitting) window.heard.push(value);
  });
  return channel;
};

window.send = (...values) => {
  window.emitting = true;
  for (const value of values) window.channel.emit('n', value);
  window.emitting = false;
};

window.addFrame = (name, src = location.pathname) =>
  document.body.appendChild(Object.assign(document.createElement('iframe'), { name, src }));

// With `?echo` this is a preview that answers each `n` with an `echo`, from the moment it loads.
if (location.search === '?echo') {
  const channel = kit.createBrowserChannel({ page: 'preview' });
  channel.on('n', (n) => channel.emit('echo', n));
  channel.on('reload', () => location.reload());
  channel.emit('loaded');
}
