/** The constants of a linear congruential generator, from Numerical Recipes. */
const MULTIPLIER = 1664525;
const INCREMENT = 1013904223;

/** A sequence of numbers from 0 up to 1. */
class Sequence {
  private state = 0;

  restart(seed: number): void {
    this.state = seed;
  }

  readonly next = (): number => {
    this.state = (Math.imul(this.state, MULTIPLIER) + INCREMENT) >>> 0;
    return this.state / 2 ** 32;
  };
}

/** Gives the page the same random numbers on every run. Returns the function that starts them anew. */
export function fixRandom(): (seed: number) => void {
  // Apart, so that an id which one library makes does not change another's sample data.
  const [plain, secure] = [new Sequence(), new Sequence()];
  const pick = (count: number) => Math.floor(secure.next() * count);
  Math.random = plain.next;
  Crypto.prototype.getRandomValues = <View>(array: View) => {
    const { buffer, byteOffset, byteLength } = array as ArrayBufferView;
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    bytes.set(bytes.map(() => pick(256)));
    return array;
  };
  Crypto.prototype.randomUUID = () => {
    const digits = (length: number) => Array.from({ length }, () => pick(16).toString(16)).join('');
    return `${digits(8)}-${digits(4)}-4${digits(3)}-8${digits(3)}-${digits(12)}`;
  };
  return (seed) => {
    plain.restart(seed);
    secure.restart(~seed);
  };
}
