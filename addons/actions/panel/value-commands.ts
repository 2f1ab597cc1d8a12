import { listenFirst } from '../../api/listen-first.ts';
import { getPanelWindow } from '../../api/panel-window.ts';
import { formatValue } from '../format/format-value.ts';
import type { Row } from '../log/action-log.ts';
import type { LiveLink } from '../log/live-link.ts';
import { isCut } from '../snapshot/nodes.ts';
import { getLineValue, type Line } from './lines.ts';

export interface ValueCommands {
  copy(line: Line): Promise<void>;
  print(line: Line): Promise<void>;
  download(rows: readonly Row[]): Promise<void>;
}

async function writeClipboard(text: string): Promise<boolean> {
  const { navigator, document } = getPanelWindow();
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A plain-HTTP page has no `navigator.clipboard`, and a frame may be denied it.
    const fill = (event: Event) => {
      if (event.type !== 'copy') return;
      (event as ClipboardEvent).clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    // In the page, the dock's events do not reach the document.
    const stopListening = listenFirst(fill);
    document.addEventListener('copy', fill, true);
    const copied = !!document.execCommand?.('copy');
    document.removeEventListener('copy', fill, true);
    stopListening();
    return copied;
  }
}

/** What the user can do with the logged values. `say` tells them how it went. */
export function createValueCommands(link: LiveLink, say: (message: string) => void): ValueCommands {
  const sayNotLoaded = () => say('This command could not be loaded. Reload the page');
  return {
    // Not loaded on demand like the others, because Safari allows a copy only during the click.
    async copy(line) {
      const value = getLineValue(line);
      if (value === undefined) return;
      if (!(await writeClipboard(formatValue(value)))) say('The browser denied the clipboard');
      else say(isCut(value) ? 'Copied, without the parts that were cut' : 'Copied');
    },

    print: (line) =>
      import('./print-line.ts').then(
        async ({ printLine }) => say(await printLine(line, link)),
        sayNotLoaded,
      ),

    download: (rows) =>
      import('./download-log.ts').then(({ downloadLog }) => downloadLog(rows), sayNotLoaded),
  };
}
