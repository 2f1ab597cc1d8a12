import type { LayoutBox } from '../../../stories/protocol/diff-report.ts';
import { PICTURES_DIR, toLayoutScript } from '../review-files.ts';

const MAX_KEPT_LAYOUTS = 200;

interface ScriptPolicy {
  createScriptURL(name: string): string;
}

export const toPictureUrl = (name: string): string =>
  `./${PICTURES_DIR}/${encodeURIComponent(name)}`;

/** The least recently used comes first. */
const kept = new Map<string, Promise<LayoutBox[] | undefined>>();
const arrived = new Map<string, LayoutBox[]>();
let policy: ScriptPolicy | undefined;

/** Under Trusted Types, a script takes its address only from a policy. */
function createPolicy(): ScriptPolicy {
  const rules = { createScriptURL: (name: string) => toPictureUrl(toLayoutScript(name)) };
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };
  };
  return trustedTypes?.createPolicy('previewkit-review', rules) ?? rules;
}

/** A layout's script calls this. */
export function addLayout(name: string, boxes: LayoutBox[]): void {
  arrived.set(name, boxes);
}

const runScript = (name: string) =>
  new Promise<LayoutBox[] | undefined>((resolve) => {
    const script = document.createElement('script');
    const finish = () => {
      resolve(arrived.get(name));
      if (!arrived.delete(name)) kept.delete(name);
      script.remove();
    };
    policy ??= createPolicy();
    script.src = policy.createScriptURL(name);
    script.addEventListener('load', finish);
    script.addEventListener('error', finish);
    document.head.append(script);
  });

/** Resolves with nothing if the file is missing. */
export function loadLayout(name: string): Promise<LayoutBox[] | undefined> {
  const loading = kept.get(name) ?? runScript(name);
  kept.delete(name);
  kept.set(name, loading);
  const [oldest = ''] = kept.keys();
  if (kept.size > MAX_KEPT_LAYOUTS) kept.delete(oldest);
  return loading;
}
