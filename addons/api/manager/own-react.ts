import {
  Component,
  type ComponentType,
  createElement,
  isValidElement,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { UserValue } from '../../../channel/events.ts';
import type { AddonReact, Drawing } from './addon-react.ts';
import { getManagerContext, type ManagerScope } from './context.ts';

type BoundaryProps = Pick<Drawing, 'onError'> & { children?: ReactNode };

/** Hands an error to the host, which shows it in the addon's place. */
class ReportingBoundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** `memo` and `forwardRef` give objects, which carry React's tag as elements do. */
const isComponent = (content: Drawing['content']): content is ComponentType<UserValue> =>
  typeof content === 'function' || ('$$typeof' in Object(content) && !isValidElement(content));

function toElement({ scope, content, props, onError }: Drawing): ReactNode {
  const child = isComponent(content) ? createElement(content, props) : content;
  const guarded = createElement(ReportingBoundary, { onError }, child);
  return createElement(getManagerContext().Provider, { value: scope as ManagerScope }, guarded);
}

/** The React that this module is given by the project, and so the one that its addons use. */
export const OWN_REACT: AddonReact = {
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
