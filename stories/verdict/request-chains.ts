interface Moment {
  renders: number;
  pauses: number;
}

/**
 * Counts the requests that follow from their own answer: it renders the story, and that render asks
 * again. A poll has a pause before its next request, or needs no render for it.
 */
export class RequestChains {
  /** How many timers have fired that let time pass. */
  pauses = 0;
  private readonly countRenders: () => number;
  private readonly answers = new Map<string, Moment>();
  private readonly chains = new Map<string, { address: string; length: number }>();

  constructor(countRenders: () => number) {
    this.countRenders = countRenders;
  }

  /** Returns the function that notes the answer. */
  noteRequest(address: string, body: string): () => void {
    const key = `${address}\n${body}`;
    const answer = this.answers.get(key);
    this.answers.delete(key);
    if (answer?.pauses === this.pauses && answer.renders < this.countRenders())
      this.chains.set(key, { address, length: (this.chains.get(key)?.length ?? 0) + 1 });
    return () => this.answers.set(key, { renders: this.countRenders(), pauses: this.pauses });
  }

  findLongest(): { address?: string; length: number } {
    return [...this.chains.values()].sort((a, b) => b.length - a.length)[0] ?? { length: 0 };
  }

  forget(): void {
    this.chains.clear();
  }
}
