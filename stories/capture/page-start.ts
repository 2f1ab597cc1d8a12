type Entries = [name: string, value: string][];

const listAttributes = ({ attributes }: Element): Entries =>
  [...attributes].map(({ name, value }) => [name, value]);

/** The layout's classes are set anew for each story. */
const withoutLayout = (attributes: Entries) =>
  attributes
    .map(([name, value]) => [
      name,
      name === 'class' ? value.replace(/\bsb-[\w-]+/g, '').trim() : value,
    ])
    .filter(([name, value]) => value || (name !== 'class' && name !== 'style'));

/** A library may keep an empty container, or one for screen readers, for its next use. */
const isVisible = (element: Element) =>
  [element, ...element.querySelectorAll('*')].some((each) => {
    const { width, height } = each.getBoundingClientRect();
    return width > 1 && height > 1;
  });

/** The page outside the story, as it was before its first story. */
export class PageStart {
  private readonly attributes: [Element, Entries][];
  private readonly stored: [Storage, Entries][];
  private readonly children = new Set(document.body.children);
  private readonly address = location.href;
  private readonly cookie = document.cookie;

  constructor() {
    const root = document.getElementById('storybook-root');
    const shared = [document.documentElement, document.body, ...(root ? [root] : [])];
    this.attributes = shared.map((element) => [element, listAttributes(element)]);
    this.stored = [localStorage, sessionStorage].map((storage) => [
      storage,
      Object.entries(storage),
    ]);
  }

  /** Whether a story has left something that cannot be taken back. */
  get isLost(): boolean {
    const added = [...document.body.children].filter((child) => !this.children.has(child));
    return document.cookie !== this.cookie || added.some(isVisible);
  }

  /** Takes back what a story has set, and returns that as one text. */
  restore(): string {
    const traces = JSON.stringify([
      this.attributes.map(([element]) => withoutLayout(listAttributes(element)).sort()),
      this.stored.map(([storage]) => Object.entries(storage).sort()),
      location.href,
    ]);
    for (const [element, attributes] of this.attributes) {
      for (const name of element.getAttributeNames()) element.removeAttribute(name);
      for (const [name, value] of attributes) element.setAttribute(name, value);
    }
    for (const [storage, entries] of this.stored) {
      storage.clear();
      for (const [key, value] of entries) storage.setItem(key, value);
    }
    if (location.href !== this.address) history.replaceState(null, '', this.address);
    scrollTo({ left: 0, top: 0, behavior: 'instant' });
    getSelection()?.removeAllRanges();
    return traces;
  }
}
