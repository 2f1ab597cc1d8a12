/**
 * Keeps an element's colour scheme that of the page around this frame, or else of the system.
 * CSS cannot, because a story's frame is always light. Returns the function that stops it.
 */
export function followTheme(element: HTMLElement): () => void {
  const outer = window.frameElement ? window.parent : window;
  const page = outer.document.documentElement;
  const system = outer.matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const chosen = page.style.colorScheme;
    const isDark = chosen === 'dark' || (chosen !== 'light' && system.matches);
    element.style.colorScheme = isDark ? 'dark' : 'light';
  };
  const observer = new MutationObserver(apply);
  observer.observe(page, { attributeFilter: ['style'] });
  system.addEventListener('change', apply);
  apply();
  return () => {
    observer.disconnect();
    system.removeEventListener('change', apply);
  };
}
