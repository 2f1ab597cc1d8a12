// Storybook 9 and 10 give an addon their own `react`, but take `react/jsx-runtime` from the project,
// where it may be another version or missing. The build puts this file in its place.
import { createElement, type ElementType, type Key, type ReactNode } from 'react';

export { Fragment } from 'react';

const withKey = (props: object, key: Key | undefined) =>
  key === undefined ? props : { key, ...props };

export const jsx = (type: ElementType, props: object, key?: Key) =>
  createElement(type, withKey(props, key));

/** For children that were written one after another, and so need no keys. */
export const jsxs = (type: ElementType, props: { children: ReactNode[] }, key?: Key) =>
  createElement(type, withKey(props, key), ...props.children);
