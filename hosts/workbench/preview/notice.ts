import { adoptStyles } from '../../../addons/api/adopt-styles.ts';

export interface Notice {
  heading: string;
  file?: string;
  message: string;
  /** Source lines or a stack. */
  detail?: string;
  /** `error` and `info` take the story's place. A `banner` leaves the story in view. */
  kind: 'error' | 'info' | 'banner';
}

const CSS = `
:host { all: initial !important; }
section {
  position: fixed; inset: 0; z-index: 2147483647; box-sizing: border-box; overflow: auto;
  width: auto; height: auto; margin: 0; padding: clamp(16px, 5vw, 40px); border: 0;
  background: #fff; color: #1c2029; color-scheme: light;
  font: 14px/1.5 Inter, ui-sans-serif, system-ui, sans-serif;
}
.banner {
  inset: auto 0 0; max-height: 55%; padding: 12px 48px 12px 16px;
  border-top: 2px solid #b42328; background: #fdeeee;
}
h1 { margin: 0; color: #b42328; font-size: 17px; font-weight: 600; }
.info h1 { color: inherit; }
.banner h1 { font-size: 14px; }
p { margin: 10px 0 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.file, pre { font: 12px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
.file { margin-top: 2px; color: #5a6272; }
pre {
  margin: 14px 0 0; padding: 12px; border-radius: 6px; background: #f6f7f9;
  white-space: pre-wrap; overflow-wrap: anywhere;
}
button {
  position: absolute; top: 8px; right: 10px; width: 28px; height: 28px; border: 0;
  border-radius: 6px; background: none; color: inherit; font-size: 18px; cursor: pointer;
}
button:hover { background: #0000000f; }
`;

function append(parent: ParentNode, tag: string, text = '', className = ''): HTMLElement {
  const element = Object.assign(document.createElement(tag), { textContent: text, className });
  parent.append(element);
  return element;
}

/** Shows a message over the page, out of reach of its styles. Returns the function that removes it. */
export function showNotice({ heading, file, message, detail, kind }: Notice): () => void {
  const host = append(document.body, 'div');
  host.dataset.previewkit = 'notice';
  const root = host.attachShadow({ mode: 'open' });
  adoptStyles(root, CSS);
  const section = append(root, 'section', '', kind);
  section.setAttribute('role', kind === 'info' ? 'status' : 'alert');
  section.tabIndex = 0;
  append(section, 'h1', heading);
  if (file) append(section, 'p', file, 'file');
  append(section, 'p', message);
  if (detail) append(section, 'pre', detail);
  const remove = () => host.remove();
  if (kind === 'banner') {
    const close = append(section, 'button', '×');
    close.setAttribute('aria-label', 'Dismiss');
    close.addEventListener('click', remove);
  }
  // In the top layer, so that a dialog which the story left open cannot hide it.
  section.popover = 'manual';
  section.showPopover?.();
  return remove;
}
