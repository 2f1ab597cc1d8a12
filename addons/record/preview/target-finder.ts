import type { Query, QueryTarget, Target } from '../code/step.ts';
import { isControl, isTextField, readOwnText } from './elements.ts';
import { findSelector } from './find-selector.ts';
import type { TestLibrary } from './host.ts';

/** A longer name or text is used only where nothing shorter finds the element. */
const LONG_TEXT = 80;

const NO_ROLE = ['generic', 'none', 'presentation'];
/** A role that says what an element is even without a name. */
const TELLING = 'dialog, [role$="dialog"], [role="alert"], [role="tooltip"], [role="menu"]';
const SCOPE = '[role], tr, fieldset, form, section, article, nav, dialog';

const normalise = (text: string | null | undefined) => text?.replace(/\s+/g, ' ').trim() ?? '';

const isLong = ({ text, name = '' }: Query) => Math.max(text.length, name.length) > LONG_TEXT;

/** Chooses the query for an element, and runs it to see that it finds that very element. */
export class TargetFinder {
  private readonly library: TestLibrary;
  private readonly canvasElement: Element;

  constructor(library: TestLibrary, canvasElement: Element) {
    this.library = library;
    this.canvasElement = canvasElement;
  }

  find(element: Element): Target {
    const isOutside = !this.canvasElement.contains(element);
    const root = this.getRoot(isOutside);
    if (element.contains(root)) return { isOutside };
    const queries = this.listQueries(element);
    let first: QueryTarget | undefined;
    for (const query of queries) {
      const matches = this.run(root, query);
      if (!matches.includes(element)) continue;
      const scope = matches.length > 1 ? this.findScope(element, query, root) : undefined;
      if (matches.length === 1 || scope) {
        const isFallback = (each: Query) =>
          each.by !== 'Role' && this.findsOnly(root, each, element);
        const fallback = query.by === 'Role' ? queries.find(isFallback) : undefined;
        return { isOutside, scope, query, fallback };
      }
      const among = { index: matches.indexOf(element), count: matches.length };
      first ??= { isOutside, query, among };
    }
    return first ?? { isOutside, selector: findSelector(element, root) };
  }

  /** Whether the target's query, without its scope, now finds nothing. */
  findsNothing({ isOutside, query }: QueryTarget): boolean {
    return !this.run(this.getRoot(isOutside), query).length;
  }

  private getRoot(isOutside: boolean): Element {
    return isOutside ? document.body : this.canvasElement;
  }

  private run(root: Element, { by, text, name }: Query): Element[] {
    const options = name === undefined ? {} : { name };
    return this.library.within(root)[`queryAllBy${by}`]?.(text, options) ?? [];
  }

  private findsOnly(root: Element, query: Query, element: Element): boolean {
    const matches = this.run(root, query);
    return matches.length === 1 && matches[0] === element;
  }

  /** The nearest element around it that has a name, and holds no other match. */
  private findScope(element: Element, query: Query, root: Element): Query | undefined {
    const selector = `${SCOPE}, [${this.library.getConfig().testIdAttribute}]`;
    const getNext = (inner: Element) => inner.parentElement?.closest(selector);
    for (let outer = getNext(element); outer && !outer.contains(root); outer = getNext(outer)) {
      const around = outer;
      if (!this.findsOnly(around, query, element)) continue;
      const scope = this.listQueries(around).find(
        (each) =>
          (each.name || each.by === 'TestId' || (each.by === 'Role' && around.matches(TELLING))) &&
          !isLong(each) &&
          this.findsOnly(root, each, around),
      );
      if (scope) return scope;
    }
    return undefined;
  }

  private readRole(element: Element): { role: string; name: string } {
    const [suggested = ''] =
      this.library.getSuggestedQuery(element, 'get', 'Role')?.queryArgs ?? [];
    const [role = ''] = String(suggested).split(' ');
    if (!role || NO_ROLE.includes(role)) return { role: '', name: '' };
    // Testing Library shows the name that it computes only to a matcher.
    let name = '';
    this.library.within(element.parentElement ?? element).queryAllByRole?.(role, {
      name(computed: string, each: Element) {
        if (each === element) name = computed;
        return false;
      },
    });
    return { role, name };
  }

  /** In Testing Library's order of priority, but for the display value, which changes with use. */
  private listQueries(element: Element): Query[] {
    const { role, name } = this.readRole(element);
    const read = (attribute: string) => normalise(element.getAttribute(attribute));
    const labels = [
      ...((element as Partial<HTMLInputElement>).labels ?? []),
      ...read('aria-labelledby')
        .split(' ')
        .map((id) => (id ? document.getElementById(id) : null)),
    ];
    const isTelling = isControl(element) || element.matches(TELLING);
    const queries: Query[] = [
      { by: 'Role', text: name && role, name },
      { by: 'Role', text: !name && isTelling ? role : '' },
      ...labels.map((label): Query => ({ by: 'LabelText', text: normalise(label?.textContent) })),
      { by: 'LabelText', text: read('aria-label') },
      { by: 'PlaceholderText', text: read('placeholder') },
      { by: 'Text', text: isTextField(element) ? '' : normalise(readOwnText(element)) },
      { by: 'AltText', text: read('alt') },
      { by: 'Title', text: read('title') },
      { by: 'TestId', text: read(this.library.getConfig().testIdAttribute) },
      { by: 'Role', text: !name && !isTelling ? role : '' },
    ];
    return queries.filter(({ text }) => text).sort((a, b) => Number(isLong(a)) - Number(isLong(b)));
  }
}
