/** Frames the page that the address names in `?preview=`, as each side's channel expects. */
export function framePreview() {
  const frame = document.createElement('iframe');
  frame.id = 'storybook-preview-iframe';
  frame.dataset.isStorybook = 'true';
  frame.dataset.isLoaded = 'true';
  frame.src = new URLSearchParams(location.search).get('preview');
  return document.body.appendChild(frame);
}
