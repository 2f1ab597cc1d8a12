/** A cascade layer. The styles that are in none make the outermost one. */
export class Layer {
  /** Among normal declarations, the higher rank wins. `number` sets it. */
  rank = 0;
  private readonly inner = new Map<string | symbol, Layer>();

  /** The layer of a name such as `base.reset`, which its first mention creates. With no name, a new one. */
  enter(name: string): Layer {
    const keys = name ? name.split(/(?<!\\)\./) : [Symbol()];
    return keys.reduce<Layer>(({ inner }, key) => {
      const layer = inner.get(key) ?? new Layer();
      inner.set(key, layer);
      return layer;
    }, this);
  }

  /** Ranks each layer above those inside it and those before it. Returns the next free rank. */
  number(first = 0): number {
    this.rank = [...this.inner.values()].reduce((next, layer) => layer.number(next), first);
    return this.rank + 1;
  }
}
