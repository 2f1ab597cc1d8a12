import { limitReadyListeners } from './limit-ready-listeners.ts';

const CLASSIC = /^((text|application)\/(x-)?(java|ecma|j|live)script[\d.]*)?$/;

const getType = (script: HTMLScriptElement) => script.type.trim().toLowerCase();
const isModule = (script: HTMLScriptElement) => getType(script) === 'module';
const isClassic = (script: HTMLScriptElement) =>
  CLASSIC.test(getType(script)) && !script.hasAttribute('nomodule');

/** What scripts have declared with `const`, `let` or `class`, which a page allows only once. */
const declared = new Set<string>();

/** Puts a script in a block of its own, if the page would refuse it for a name that it repeats. */
function avoidClashes(code: string): string {
  const [, margin = ''] = /^([ \t]*)\S/m.exec(code) ?? [];
  const declaration = new RegExp(`^${margin}(?:const|let|class)\\s+([\\w$]+|[{[][^=]*)`, 'gm');
  const names = [...code.matchAll(declaration)].map(([, name = '']) => name);
  if (names.some((name) => declared.has(name))) return `{${code}\n}`;
  for (const name of names) declared.add(name);
  return code;
}

/** A module in the page has no `load` event. An empty one from an address has, and runs after it. */
function followModule(module: HTMLScriptElement): HTMLScriptElement {
  const next = Object.assign(document.createElement('script'), {
    type: 'module',
    async: false,
    src: 'data:text/javascript,',
  });
  module.after(next);
  return next;
}

/** Those that are on the page while they load. */
const started = new WeakSet<Element>();

/** Runs a script, and takes it off the page. Returns a promise only if it does not run at once. */
function runScript(written: HTMLScriptElement): Promise<void> | undefined {
  // A browser never runs a script that came from `innerHTML`.
  const script = document.createElement('script');
  for (const each of written.attributes) script.setAttributeNode(each.cloneNode() as Attr);
  script.async = false;
  const isInline = !written.hasAttribute('src');
  if (isInline) script.text = isModule(written) ? written.text : avoidClashes(written.text);
  // An earlier script may have replaced the markup around this one.
  if (written.isConnected) written.replaceWith(script);
  else document.head.append(script);
  const awaited = isInline ? isModule(written) && followModule(script) : script;
  if (isInline) script.remove();
  if (!awaited) return undefined;
  started.add(awaited);
  return new Promise((resolve) => {
    for (const type of ['load', 'error'])
      awaited.addEventListener(type, () => {
        awaited.remove();
        resolve();
      });
  });
}

/** Runs the scripts under `root` in order. Until the first that has to load, it does so at once. */
export async function runScripts(root: Element, signal: AbortSignal): Promise<void> {
  const scripts = [...root.querySelectorAll('script')].filter((each) => !started.has(each));
  const stopLimiting = limitReadyListeners(signal);
  try {
    for (const script of scripts.filter((each) => isModule(each) || isClassic(each))) {
      const loading = runScript(script);
      if (loading) await loading;
      if (signal.aborted) return;
    }
  } finally {
    stopLimiting();
  }
  announceReady();
}

/** Code that was written for a whole page starts at this event. */
export function announceReady(): void {
  document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true, cancelable: true }));
}
