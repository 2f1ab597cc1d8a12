interface Kinds {
  DocumentTimeline: DocumentTimeline;
  KeyframeEffect: KeyframeEffect;
  SVGClipPathElement: SVGClipPathElement;
  SVGUseElement: SVGUseElement;
}

/** `instanceof` fails for what comes from an iframe, as each window has classes of its own. */
export const isKind = <Name extends keyof Kinds>(
  value: unknown,
  name: Name,
): value is Kinds[Name] => Object.prototype.toString.call(value) === `[object ${name}]`;

/** Whether an event's target or the like is a node, of any window. */
export const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.nodeType === 'number';

export const isElement = (value: unknown): value is Element =>
  isNode(value) && value.nodeType === Node.ELEMENT_NODE;

export const isDocument = (node: Node): node is Document => node.nodeType === Node.DOCUMENT_NODE;
