/**
 * Says now, and at each change, whether the page around this frame is dark, or else the system.
 * CSS cannot, because a story's frame is always light. Returns the function that stops it.
 */
export function watchTheme(onTheme: (isDark: boolean) => void): () => void {
  const outer = window.frameElement ? window.parent : window;
  const page = outer.document.documentElement;
  const system = outer.matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const chosen = page.style.colorScheme;
    onTheme(chosen === 'dark' || (chosen !== 'light' && system.matches));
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
