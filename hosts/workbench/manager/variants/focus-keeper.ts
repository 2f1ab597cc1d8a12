/** Keeps the focus from ending up in whichever frame was the last to take it. */
export class FocusKeeper {
  /** The frame, or the element of this page, that the person has used last. */
  private used: Element | null = null;
  private readonly stopped = new AbortController();

  constructor() {
    this.watch(window, () => document.activeElement);
  }

  /** For each page that the frame loads. */
  watchFrame(frame: HTMLIFrameElement): void {
    if (frame.contentWindow) this.watch(frame.contentWindow, () => frame);
  }

  /** If a story has taken the focus into `frame`, it goes back to the person, or else to the marked frame. */
  returnFrom(frame: HTMLIFrameElement, marked: HTMLIFrameElement | undefined): void {
    if (document.activeElement !== frame || this.used === frame) return;
    const heir = this.used?.closest('.wb-variants') ? this.used : marked;
    const inner = heir instanceof HTMLIFrameElement && heir.contentDocument?.activeElement;
    const target = inner && inner !== inner.ownerDocument.body ? inner : heir;
    if (heir !== frame) (target as HTMLElement | undefined)?.focus({ preventScroll: true });
  }

  close(): void {
    this.stopped.abort();
  }

  private watch(view: Window, getUsed: () => Element | null): void {
    const note = ({ isTrusted }: Event) => {
      if (isTrusted) this.used = getUsed();
    };
    // After the press, which has moved the focus.
    for (const type of ['click', 'keyup'])
      view.addEventListener(type, note, { capture: true, signal: this.stopped.signal });
  }
}
