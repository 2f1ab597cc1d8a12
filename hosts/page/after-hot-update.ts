/** The part of Vite's `import.meta.hot` that is used here. Other bundlers have none. */
interface HotContext {
  on(event: 'vite:beforeUpdate' | 'vite:afterUpdate', listener: () => void): void;
}

export type ViteMeta = { hot?: HotContext };

let isWatching = false;
let isUpdating = false;
const waiting: (() => void)[] = [];

/** Starts to follow Vite's hot updates. */
export function watchHotUpdates(): void {
  const hot = (import.meta as ViteMeta).hot;
  if (!hot || isWatching) return;
  isWatching = true;
  hot.on('vite:beforeUpdate', () => {
    isUpdating = true;
  });
  hot.on('vite:afterUpdate', () => {
    isUpdating = false;
    for (const callback of waiting.splice(0)) callback();
  });
}

/** Calls back now, or at the end of the hot update that is under way. */
export function afterHotUpdate(callback: () => void): void {
  if (isUpdating) waiting.push(callback);
  else callback();
}
