import { getOuterIframes } from '../addons/overlay/iframes/iframe-tree.ts';
import { watchIframes } from '../addons/overlay/iframes/watch-iframes.ts';
import { listenForKeys } from './listen-for-keys.ts';

/** On a document: how many hosts listen to it. Each window's copy of this package sees it. */
const HOSTS = /* @__PURE__ */ Symbol.for('previewkit.keyHosts');
type Hosted = Document & { [HOSTS]?: number };

function countHost(step: number): void {
  const own: Hosted = document;
  own[HOSTS] = (own[HOSTS] ?? 0) + step;
}

/** Whether the tools also run in an iframe's document, or in one between it and ours. */
const hasNearerHost = (inner: Document) =>
  [inner, ...getOuterIframes(inner).map((iframe) => iframe.ownerDocument)].some(
    (each: Hosted) => each !== document && each[HOSTS],
  );

/** `listenForKeys` for the user's page, with the keys that are pressed in its same-origin iframes. */
export function listenForPageKeys(onPress: Parameters<typeof listenForKeys>[0]): () => void {
  countHost(1);
  const stopOwn = listenForKeys(onPress);
  const stopInner = watchIframes((inner) =>
    listenForKeys((press, event) => hasNearerHost(inner) || onPress(press, event), inner),
  );
  return () => {
    countHost(-1);
    stopOwn();
    stopInner();
  };
}
