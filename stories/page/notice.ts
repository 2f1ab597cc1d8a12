import { adoptStyles } from '../../addons/api/adopt-styles.ts';
import { THEME_CSS } from '../../addons/api/manager/theme.ts';
import { followTheme } from './follow-theme.ts';

export interface Notice {
  heading: string;
  file?: string;
  message: string;
  /** Source lines or a stack. */
  detail?: string;
  /** What to do next. */
  advice?: string;
  /** `error` and `info` take the story's place. A `banner` leaves the story in view. */
  kind: 'error' | 'info' | 'banner';
}

const CSS = `${THEME_CSS}
:host { all: initial !important; }
section.pk-theme {
  position: fixed; inset: 0; z-index: 2147483647; overflow: auto;
  width: auto; height: auto; margin: 0; padding: clamp(16px, 5vw, 40px); border: 0;
  background: var(--pk-bg); font-size: 14px;
}
section.banner {
  inset: auto 0 0; max-height: 55%; padding: 12px 48px 12px 16px;
  border-top: 2px solid var(--pk-danger); background: var(--pk-danger-soft);
}
section:focus-visible { outline: 2px solid var(--pk-accent); outline-offset: -2px; }
h1 { margin: 0; color: var(--pk-danger); font-size: 17px; font-weight: 600; }
.info h1 { color: inherit; }
.banner h1 { font-size: 14px; }
p { margin: 10px 0 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.file, pre { font: 12px/1.6 var(--pk-mono); font-variant-ligatures: none; }
.file, .advice { color: var(--pk-muted); }
.file { margin-top: 2px; }
pre {
  margin: 14px 0; padding: 12px; border: 1px solid var(--pk-border);
  border-radius: var(--pk-radius); background: var(--pk-surface); white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.pk-button { position: absolute; top: 8px; right: 10px; font-size: 18px; }
`;

function append(parent: ParentNode, tag: string, text = '', className = ''): HTMLElement {
  const element = Object.assign(document.createElement(tag), { textContent: text, className });
  parent.append(element);
  return element;
}

/** Shows a message over the page, out of reach of its styles. Returns the function that removes it. */
export function showNotice({ heading, file, message, detail, advice, kind }: Notice): () => void {
  // A banner is beside the body, where axe does not take it for something that covers the story.
  const host = append(kind === 'banner' ? document.documentElement : document.body, 'div');
  host.dataset.previewkit = 'notice';
  // In a window of its own, the notice is all of the page.
  if (kind !== 'banner' && window.parent === window) host.setAttribute('role', 'main');
  // Loki reads the cause from here. In a `noscript`, a test that looks for the text finds it once.
  if (kind === 'error') append(host, 'noscript', message).id = 'error-message';
  const root = host.attachShadow({ mode: 'open' });
  adoptStyles(root, CSS);
  const section = append(root, 'section', '', `pk-theme ${kind}`);
  section.setAttribute('role', kind === 'info' ? 'status' : 'alert');
  section.tabIndex = 0;
  append(section, 'h1', heading);
  if (file) append(section, 'p', file, 'file');
  const text = append(section, 'p', message);
  if (detail) append(section, 'pre', detail);
  if (advice) {
    const line = append(section, 'p', advice, 'advice');
    // A banner is low, and a long message would push the advice out of view.
    if (kind === 'banner') text.before(line);
  }
  const stopFollowing = followTheme(section);
  const remove = () => {
    stopFollowing();
    host.remove();
  };
  if (kind === 'banner') {
    const close = append(section, 'button', '×', 'pk-button');
    close.setAttribute('aria-label', 'Dismiss');
    close.addEventListener('click', remove);
  }
  // In the top layer, so that a dialog which the story left open cannot hide it.
  section.popover = 'manual';
  section.showPopover?.();
  return remove;
}
