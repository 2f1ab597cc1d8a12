import { computeArgsPreview, joinTokens } from '../../addons/actions/format/compute-preview.ts';
import { readPayload } from '../../addons/actions/log/read-payload.ts';
import { watchConsole } from '../capture/read/watch-console.ts';
import { type StoryFindings, takeSome } from '../protocol/inspection.ts';

const MAX_INSPECTED_ACTIONS = 20;
const MAX_INSPECTED_MESSAGES = 15;
/** Of different messages, so that a loop that logs cannot fill the memory. */
const MAX_KEPT_MESSAGES = 10_000;

const LEVELS = ['error', 'warn', 'info', 'log'] as const;
/** What every page in development says. */
const NOISE = /^(Download the React DevTools|\[vite\] )/;

type Message = StoryFindings['console']['items'][number];

/** Keeps what a page logs: its actions, and its console's messages. */
export class StoryLog {
  private readonly actions: StoryFindings['actions'] = { items: [], total: 0 };
  private readonly messages = new Map<string, Message>();

  constructor() {
    watchConsole(({ level, text }) => {
      if (NOISE.test(text)) return;
      const key = `${level} ${text}`;
      const message = this.messages.get(key) ?? { level, text, count: 0 };
      message.count++;
      if (this.messages.size < MAX_KEPT_MESSAGES) this.messages.set(key, message);
    }, LEVELS);
  }

  addAction(payload: unknown): void {
    const call = readPayload(payload);
    if (!call || ++this.actions.total > MAX_INSPECTED_ACTIONS) return;
    const args = joinTokens(computeArgsPreview(call.record.args));
    this.actions.items.push({ name: call.name, args });
  }

  /** Errors come first and then warnings, so that a chatty story does not push them out. */
  read(): Pick<StoryFindings, 'actions' | 'console'> {
    const rank = ({ level }: Message) => Math.min(LEVELS.indexOf(level as never), 2);
    const messages = [...this.messages.values()].sort((one, other) => rank(one) - rank(other));
    return { actions: this.actions, console: takeSome(messages, MAX_INSPECTED_MESSAGES) };
  }
}
