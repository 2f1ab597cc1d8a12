/** The part of Vite's `import.meta.hot` that is used here. Other bundlers have none. */
interface HotContext {
  on(event: 'vite:beforeUpdate' | 'vite:afterUpdate', listener: () => void): void;
}

let isWatching = false;
let updates = 0;
const waiting: (() => void)[] = [];

/** Starts to follow Vite's hot updates. */
export function watchHotUpdates(): void {
  const hot = (import.meta as { hot?: HotContext }).hot;
  if (!hot || isWatching) return;
  isWatching = true;
  hot.on('vite:beforeUpdate', () => updates++);
  hot.on('vite:afterUpdate', () => {
    updates = Math.max(updates - 1, 0);
    if (!updates) for (const callback of waiting.splice(0)) callback();
  });
}

/** Calls back now, or at the end of the hot update that is under way. */
export function afterHotUpdate(callback: () => void): void {
  if (updates) waiting.push(callback);
  else callback();
}
