import type {
  Component as ComponentClass,
  ComponentType,
  JSXElementConstructor,
  ReactNode,
} from 'react';
import { isObject } from '../read-field.ts';
import type { AddonReact, Drawing } from './addon-react.ts';

type BoundaryProps = Pick<Drawing, 'onError'> & { children?: ReactNode };

/** What drawing takes from one copy of React. */
export type ReactParts = Pick<
  typeof import('react'),
  'Component' | 'createElement' | 'isValidElement'
> &
  Pick<typeof import('react-dom'), 'flushSync'> &
  Pick<typeof import('react-dom/client'), 'createRoot'>;

/** Makes a boundary that hands an error to the host, which shows it in the addon's place. */
const createBoundary = (Component: typeof ComponentClass) =>
  class extends Component<BoundaryProps, { hasFailed: boolean }> {
    override state = { hasFailed: false };

    static getDerivedStateFromError = () => ({ hasFailed: true });

    override componentDidCatch(error: unknown): void {
      this.props.onError(error);
    }

    override render(): ReactNode {
      return this.state.hasFailed ? null : this.props.children;
    }
  };

/** @param provide Puts the host's scope around an element, for the hooks of `manager-api`. */
export function createAddonReact(
  { Component, createElement, isValidElement, flushSync, createRoot }: ReactParts,
  provide: (element: ReactNode, scope: Drawing['scope']) => ReactNode = (element) => element,
): AddonReact {
  const Boundary = createBoundary(Component);
  // `memo` and `forwardRef` give objects, which carry React's tag as elements do.
  const isComponent = (content: Drawing['content']): content is JSXElementConstructor<never> =>
    typeof content === 'function' ||
    (isObject(content) && '$$typeof' in content && !isValidElement(content));

  function toElement({ scope, content, props, onError }: Drawing): ReactNode {
    const child = isComponent(content) ? createElement(content as ComponentType, props) : content;
    return provide(createElement(Boundary, { onError }, child), scope);
  }

  return {
    createElement,
    createRoot(container) {
      const root = createRoot(container, { identifierPrefix: 'previewkit-addon' });
      return {
        // At once, so that a panel listens before the events that waited for it arrive.
        draw: (drawing) => flushSync(() => root.render(toElement(drawing))),
        remove: () => root.unmount(),
      };
    },
  };
}
