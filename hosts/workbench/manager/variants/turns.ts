/** A `play` that never ends keeps the others waiting for this long. */
const MAX_TURN_MS = 10_000;

interface Turn<Player> {
  player: Player;
  mount: number;
}

/** Lets one frame play at a time. */
export class Turns<Player> {
  private readonly give: (player: Player, mount: number) => void;
  private readonly isFirst: (player: Player) => boolean;
  private waiting: Turn<Player>[] = [];
  private current: Turn<Player> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** @param isFirst Says who goes before the others that wait. */
  constructor(give: (player: Player, mount: number) => void, isFirst: (player: Player) => boolean) {
    this.give = give;
    this.isFirst = isFirst;
  }

  /** It takes the place of any turn that the player has, or waits for. */
  ask(player: Player, mount: number): void {
    this.waiting = [...this.waiting.filter((turn) => turn.player !== player), { player, mount }];
    if (!this.current || this.current.player === player) this.next();
  }

  /** Without `mount`, it ends any turn of the player's. */
  end(player: Player, mount?: number): void {
    const isMeant = (turn: Turn<Player>) =>
      turn.player === player && (mount === undefined || mount === turn.mount);
    this.waiting = this.waiting.filter((turn) => !isMeant(turn));
    if (this.current && isMeant(this.current)) this.next();
  }

  private next(): void {
    clearTimeout(this.timer);
    const turn = this.waiting.find(({ player }) => this.isFirst(player)) ?? this.waiting[0];
    this.current = turn;
    if (!turn) return;
    this.waiting = this.waiting.filter((each) => each !== turn);
    this.timer = setTimeout(() => this.next(), MAX_TURN_MS);
    this.give(turn.player, turn.mount);
  }
}
