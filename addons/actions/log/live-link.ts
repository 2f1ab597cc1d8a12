import { createId } from '../../../channel/create-id.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import {
  KEEP,
  type Keep,
  type LiveAddress,
  MAX_HELD_CALLS,
  ORIGIN,
  type Origin,
  POINT,
  PRINT,
  READ,
  REPLY,
  type Reply,
} from '../protocol.ts';
import type { ActionLog } from './action-log.ts';

const REPLY_TIMEOUT_MS = 5000;

/** The panel's end of protocol.ts: asks the preview about the live values behind the rows. */
export class LiveLink {
  private readonly channel: ChannelLike;
  private readonly pending = new Map<string, (reply?: Reply) => void>();
  private sent = '';

  constructor(channel: ChannelLike) {
    this.channel = channel;
    channel.on(REPLY, this.onReply);
  }

  /** Tells the preview which calls have a row, so that it lets go of the others. */
  sync(log: ActionLog): void {
    const { paused, rows } = log.get();
    const all = paused ? [rows, log.getRows()] : [rows];
    const ids = all.flatMap((each) => each.slice(-MAX_HELD_CALLS).flatMap(({ id }) => id ?? []));
    const summary = log.latest ? `${log.latest} ${ids.length}` : '';
    if (summary === this.sent) return;
    this.sent = summary;
    this.channel.emit(KEEP, { ids, latest: log.latest } satisfies Keep);
  }

  /** Resolves with `undefined` when the preview does not answer. */
  read(address: LiveAddress, from: number): Promise<Reply | undefined> {
    return this.ask(READ, { ...address, from });
  }

  print(address: LiveAddress, label: string): Promise<Reply | undefined> {
    return this.ask(PRINT, { ...address, label });
  }

  async findOrigin(id: string): Promise<Origin | undefined> {
    return (await this.ask(ORIGIN, { id }))?.origin;
  }

  point(address?: LiveAddress): void {
    this.channel.emit(POINT, address);
  }

  close(): void {
    this.channel.off(REPLY, this.onReply);
    for (const settle of [...this.pending.values()]) settle();
  }

  private readonly onReply = (reply?: Reply) => reply && this.pending.get(reply.request)?.(reply);

  private ask(type: string, question: object): Promise<Reply | undefined> {
    const request = createId();
    return new Promise((resolve) => {
      const settle = (reply?: Reply) => {
        clearTimeout(timer);
        this.pending.delete(request);
        resolve(reply);
      };
      const timer = setTimeout(settle, REPLY_TIMEOUT_MS);
      this.pending.set(request, settle);
      this.channel.emit(type, { ...question, request });
    });
  }
}
