import { formatKey } from '../format/compute-preview.ts';
import { formatValue } from '../format/format-value.ts';
import type { LiveLink } from '../log/live-link.ts';
import { isCut, isNode } from '../snapshot/nodes.ts';
import { restore } from '../snapshot/restore.ts';
import { getLineValue, type Line } from './lines.ts';

export interface ValueCommands {
  copy(line: Line): Promise<void>;
  print(line: Line): Promise<void>;
}

async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A plain-HTTP page has no `navigator.clipboard`, and a frame may be denied it.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, true);
    const copied = !!document.execCommand?.('copy');
    document.removeEventListener('copy', fill, true);
    return copied;
  }
}

/** What the user can do with the value of a line. `say` tells them how it went. */
export function createValueCommands(link: LiveLink, say: (message: string) => void): ValueCommands {
  return {
    async copy(line) {
      const value = getLineValue(line);
      if (value === undefined) return;
      if (!(await writeClipboard(formatValue(value)))) say('The browser denied the clipboard');
      else say(isCut(value) ? 'Copied, without the parts that were cut' : 'Copied');
    },

    async print(line) {
      const { id, name, record } = line.row;
      const isCall = line.type === 'call';
      const value = isCall ? record.args : getLineValue(line);
      if (value === undefined) return;
      const label = line.type === 'entry' ? `${name} › ${formatKey(line.name)}` : name;
      const ref = isNode(value) ? value.ref : undefined;
      if (id !== undefined && ref !== undefined && (await link.print({ id, ref }, label))?.held) {
        say('Sent the live value to the console');
        return;
      }
      const copy = restore(value);
      console.log('%s', label, ...(isCall && Array.isArray(copy) ? copy : [copy]));
      say(
        ref === undefined
          ? 'Sent to the console'
          : 'The live value is gone, so the logged copy was sent',
      );
    },
  };
}
