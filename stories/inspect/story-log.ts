import { computeArgsPreview, joinTokens } from '../../addons/actions/format/compute-preview.ts';
import { readPayload } from '../../addons/actions/log/read-payload.ts';
import { watchConsole } from '../capture/read/watch-console.ts';
import { type StoryFindings, takeSome } from '../protocol/inspection.ts';

const MAX_INSPECTED_ACTIONS = 20;
const MAX_INSPECTED_MESSAGES = 15;
/** Of different messages, and of different calls, so that a loop that logs cannot fill the memory. */
const MAX_KEPT_MESSAGES = 10_000;

const LEVELS = ['error', 'warn', 'info', 'log'] as const;
/** What every page in development says. */
const NOISE = /^(Download the React DevTools|Lit is in dev mode|\[vite\] )/;

type Message = StoryFindings['console']['items'][number];

type Action = StoryFindings['actions']['items'][number];

function tally<Item extends { count: number }>(known: Map<string, Item>, item: Item): void {
  const key = JSON.stringify(item);
  const first = known.get(key) ?? item;
  first.count++;
  if (known.size < MAX_KEPT_MESSAGES) known.set(key, first);
}

/** Keeps what a page logs: its actions, and its console's messages. */
export class StoryLog {
  private readonly actions = new Map<string, Action>();
  private readonly messages = new Map<string, Message>();

  constructor() {
    watchConsole(({ level, text }) => {
      if (!NOISE.test(text)) tally(this.messages, { level, text, count: 0 });
    }, LEVELS);
  }

  addAction(payload: unknown): void {
    const call = readPayload(payload);
    if (!call) return;
    const args = joinTokens(computeArgsPreview(call.record.args));
    tally(this.actions, { name: call.name, args, count: 0 });
  }

  /** Errors come first and then warnings, so that a chatty story does not push them out. */
  read(): Pick<StoryFindings, 'actions' | 'console'> {
    const levels: readonly string[] = LEVELS;
    const rank = ({ level }: Message) => Math.min(levels.indexOf(level), 2);
    const messages = [...this.messages.values()].sort((one, other) => rank(one) - rank(other));
    return {
      actions: takeSome([...this.actions.values()], MAX_INSPECTED_ACTIONS),
      console: takeSome(messages, MAX_INSPECTED_MESSAGES),
    };
  }
}
