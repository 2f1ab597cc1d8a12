/** Mid-month and mid-day, so that a story's "yesterday" and "in an hour" cross no boundary. */
const START = Date.UTC(2025, 5, 18, 12);
/** After so many readings of one time, the clock moves on, so that a loop which waits for it ends. */
const READS_PER_MS = 5000;

/** The page's date. It starts at the same time for each story, and only timers move it on. */
export class Clock {
  /** The milliseconds since the start. */
  elapsed = 0;
  private reads = 0;
  private onRead = 0;

  reset(): void {
    this.elapsed = 0;
    this.reads = 0;
  }

  advanceTo(elapsed: number): void {
    if (elapsed <= this.elapsed) return;
    this.elapsed = elapsed;
    this.reads = 0;
  }

  /** The number of frames varies, so one takes time only for an animation that reads the date. */
  runFrame(length: number, run: () => void): void {
    this.onRead = this.elapsed + length;
    try {
      run();
    } finally {
      this.onRead = 0;
    }
  }

  readonly now = (): number => {
    this.advanceTo(++this.reads > READS_PER_MS ? this.elapsed + 1 : this.onRead);
    return START + this.elapsed;
  };
}

function fixDate(now: () => number): void {
  const fixed: DateConstructor = new Proxy(Date, {
    construct: (real, args, target) =>
      Reflect.construct(real, args.length ? args : [now()], target),
    apply: (real) => new real(now()).toString(),
  });
  Date.now = now;
  Date.prototype.constructor = fixed;
  globalThis.Date = fixed;
}

/** With no date given, these read the machine's clock themselves. */
function fixFormats(now: () => number): void {
  const { prototype } = Intl.DateTimeFormat;
  const { formatToParts } = prototype;
  const getFormat = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  prototype.formatToParts = function (date = now()) {
    return formatToParts.call(this, date);
  };
  Object.defineProperty(prototype, 'format', {
    get() {
      const format = getFormat?.call(this);
      return (date = now()) => format(date);
    },
  });
}

function fixTemporal(now: () => number): void {
  if (typeof Temporal === 'undefined') return;
  const instant = () => Temporal.Instant.fromEpochMilliseconds(now());
  const inZone = (zone = Temporal.Now.timeZoneId()) => instant().toZonedDateTimeISO(zone);
  Object.assign(Temporal.Now, {
    instant,
    zonedDateTimeISO: inZone,
    plainDateTimeISO: (zone?: string) => inZone(zone).toPlainDateTime(),
    plainDateISO: (zone?: string) => inZone(zone).toPlainDate(),
    plainTimeISO: (zone?: string) => inZone(zone).toPlainTime(),
  });
}

declare const Temporal:
  | undefined
  | {
      Now: { timeZoneId(): string };
      Instant: {
        fromEpochMilliseconds(time: number): {
          toZonedDateTimeISO(
            zone: string,
          ): Record<'toPlainDateTime' | 'toPlainDate' | 'toPlainTime', () => unknown>;
        };
      };
    };

/**
 * Vue stamps an event with the date, and skips each later listener that is not older than that.
 * While the date stands still, an event would reach only its first one.
 */
function fixVueEvents(): void {
  Object.defineProperty(Event.prototype, '_vts', {
    get: () => Infinity,
    set() {},
    configurable: true,
  });
}

/** Makes the page read its date from a `Clock`. */
export function fixClock(): Clock {
  const clock = new Clock();
  for (const fix of [fixDate, fixFormats, fixTemporal, fixVueEvents]) fix(clock.now);
  return clock;
}
