import { findLink, isThisPage, opensElsewhere } from '../../api/links.ts';

/** Whether the browser would load another page in the place of the story or of the workbench. */
function leavesPage(event: Event): boolean {
  if (event instanceof SubmitEvent && event.target instanceof HTMLFormElement) {
    const { target: form, submitter } = event;
    const read = (name: string) =>
      submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
    return read('method').toLowerCase() !== 'dialog' && !opensElsewhere(read('target'));
  }
  const link = findLink(event);
  if (event.type !== 'click' || !link || !/^https?:/.test(link.href)) return false;
  if (link.hasAttribute('download') || opensElsewhere(link.target)) return false;
  return !link.href.includes('#') || !isThisPage(link.href);
}

/**
 * Cancels each link and form that would end the recording, unless the story has done so itself.
 * @returns The function that stops this.
 */
export function holdPage(onHeld: () => void): () => void {
  const whole = new AbortController();
  function follow(event: Event) {
    const once = new AbortController();
    setTimeout(() => once.abort());
    // After the story's own listeners, wherever they stop the event.
    const decide = (heard: Event) => {
      const isLast = heard.cancelBubble || heard.currentTarget === window;
      if (heard !== event || !isLast || heard.defaultPrevented || !leavesPage(heard)) return;
      heard.preventDefault();
      onHeld();
    };
    for (const node of event.composedPath())
      node.addEventListener(event.type, decide, { signal: once.signal });
  }
  for (const type of ['click', 'submit'])
    window.addEventListener(type, follow, { capture: true, signal: whole.signal });
  return () => whole.abort();
}
