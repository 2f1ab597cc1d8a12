import { getFiber } from '../../addons/api/source/get-fiber.ts';

interface Named {
  displayName?: unknown;
  name?: unknown;
  /** Of `forwardRef`, and of `memo`. */
  render?: Named;
  type?: Named;
}

interface Fiber {
  type: Named | string | null;
  return: Fiber | null;
}

/** Libraries put these between a component and its element. A minified name is too short. */
const WRAPPER =
  /^(.{0,2}|[^A-Z].*|.*\W.*|Styled.*|Slot.*|Primitive.*|Insertion|Presence|Witness|Story(Render|Element)|.*(Provider|Context|Boundary|Story|Decorator)s?\d*)$/;

function readName(type: Named | undefined): string | undefined {
  const name = type?.displayName ?? type?.name;
  // A bundler makes two names unique with an ending such as `$1`.
  if (typeof name === 'string') return name.replace(/\$\d+$/, '');
  return type && readName(type.render ?? type.type);
}

/** The name of an element's type, if that is a component which a reader would know. */
export function readComponentName(type: unknown): string | undefined {
  const name = type && typeof type !== 'string' ? readName(type as Named) : undefined;
  return name && !WRAPPER.test(name) ? name : undefined;
}

/** The nearest component that drew an element. */
export function nameComponent(element: Element): string | undefined {
  for (let fiber = getFiber<Fiber>(element)?.return; fiber; fiber = fiber.return) {
    const name = readComponentName(fiber.type);
    if (name) return name;
  }
  return undefined;
}
