import { getInnerDocument } from '../../../addons/overlay/iframes/iframe-tree.ts';
import { isOwnUi } from '../../../addons/overlay/is-own-ui.ts';
import type { PageElement, Style } from '../../protocol/capture.ts';
import type { Edges, Rect } from '../../protocol/diff-report.ts';
import { labelElement } from './label-element.ts';
import { readContent } from './read-content.ts';
import type { StyleReader } from './style-reader.ts';

const SIDES = ['top', 'right', 'bottom', 'left'];
const NO_EDGES: Edges = [0, 0, 0, 0];
const WITHOUT_CHILDREN = ['select', 'textarea', 'canvas', 'video', 'audio', 'noscript'];

/** Whether an element has each pseudo-element. */
const PSEUDO_ELEMENTS: Record<string, (element: Element, own: CSSStyleDeclaration) => boolean> = {
  '::before': (element) => hasContent(element, '::before'),
  '::after': (element) => hasContent(element, '::after'),
  '::marker': (_, own) => own.display.includes('list-item') && own.listStyleType !== 'none',
  '::placeholder': (element) => element.matches(':placeholder-shown'),
  '::file-selector-button': (element) => element.matches('input[type=file]'),
  '::backdrop': (element) => element.matches(':modal, :popover-open'),
};

function hasContent(element: Element, pseudo: string): boolean {
  const { content, display } = getComputedStyle(element, pseudo);
  return content !== 'none' && content !== 'normal' && display !== 'none';
}

const round = (length: number) => Math.round(length * 100) / 100;

const readEdges = (computed: CSSStyleDeclaration, before: string, after = '') =>
  SIDES.map(
    (side) => Number.parseFloat(computed.getPropertyValue(`${before}-${side}${after}`)) || 0,
  ) as Edges;

/** The nodes that are laid out in an element. */
function listChildren(element: Element): Iterable<Node> {
  if (WITHOUT_CHILDREN.includes(element.localName)) return [];
  const inner = getInnerDocument(element)?.documentElement;
  if (inner) return [inner];
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

export interface ReadRequest {
  styleReader: StyleReader;
  /** A selector for what is left out, with all that is in it. */
  ignore: string;
  nameComponent(element: Element): string | undefined;
}

/** One reading of the page's elements. */
export class ElementsReading {
  readonly elements: PageElement[] = [];
  /** The node of each of `elements`. */
  readonly nodes: Element[] = [];
  readonly styles: Style[] = [];
  readonly ignored: Element[] = [];
  text = '';
  private readonly styleIndexes = new Map<string, number>();
  private readonly request: ReadRequest;

  constructor(request: ReadRequest) {
    this.request = request;
    request.styleReader.forgetRules();
    this.visit(document.documentElement, -1, [scrollX, scrollY]);
  }

  /** @param origin Where the viewport of the element's window is on the page. */
  private visit(node: Element, parent: number, origin: [number, number]): void {
    if (isOwnUi(node) || /^(head|script|style|link|template)$/.test(node.localName)) return;
    if (node.matches(this.request.ignore)) return void this.ignored.push(node);
    const computed = getComputedStyle(node);
    const isShown = computed.display !== 'none';
    const { x, y, width, height } = node.getBoundingClientRect();
    const hasBox = isShown && computed.display !== 'contents';
    const rect = (hasBox ? [x + origin[0], y + origin[1], width, height] : NO_EDGES).map(
      round,
    ) as Rect;
    const element: PageElement = {
      tag: node.localName,
      label: labelElement(node, this.request.nameComponent),
      parent,
      rect,
      margin: readEdges(computed, 'margin'),
      border: readEdges(computed, 'border', '-width'),
      padding: readEdges(computed, 'padding'),
      style: this.keep(
        isShown ? this.request.styleReader.read(node, computed) : { display: 'none' },
      ),
      text: '',
      content: isShown ? readContent(node) : undefined,
      attributes: Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
    };
    const index = this.add(element, node);
    if (!isShown) return;

    for (const [tag, has] of Object.entries(PSEUDO_ELEMENTS))
      if (has(node, computed)) this.addPseudo(tag, node, index);
    const { border, padding } = element;
    const inside: typeof origin = getInnerDocument(node)
      ? [rect[0] + border[3] + padding[3], rect[1] + border[0] + padding[0]]
      : origin;
    for (const child of listChildren(node)) {
      if (child.nodeType === Node.ELEMENT_NODE) this.visit(child as Element, index, inside);
      if (child.nodeType !== Node.TEXT_NODE) continue;
      element.text += child.nodeValue;
      this.text += child.nodeValue?.replace(/\s+/g, '');
    }
    const keepsSpace = computed.whiteSpaceCollapse !== 'collapse' && /\S/.test(element.text);
    if (!keepsSpace) element.text = element.text.replace(/[ \t\n\r\f]+/g, ' ').trim();
  }

  private addPseudo(tag: string, node: Element, parent: number): void {
    const { label, rect } = this.elements[parent] as PageElement;
    const style = this.request.styleReader.read(node, getComputedStyle(node, tag), true);
    const edges = { margin: NO_EDGES, border: NO_EDGES, padding: NO_EDGES };
    const named = label.replace(/ in .*|$/, (component) => tag + component);
    this.add(
      { tag, label: named, parent, rect, ...edges, style: this.keep(style), text: '' },
      node,
    );
  }

  private add(element: PageElement, node: Element): number {
    this.nodes.push(node);
    return this.elements.push(element) - 1;
  }

  /** Most elements have the style of another. */
  private keep(style: Style): number {
    const key = JSON.stringify(style);
    const index = this.styleIndexes.get(key) ?? this.styles.push(style) - 1;
    this.styleIndexes.set(key, index);
    return index;
  }
}
