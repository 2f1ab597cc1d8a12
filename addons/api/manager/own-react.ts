import { Component, createElement, isValidElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { getManagerContext, type ManagerScope } from './context.ts';
import { createAddonReact } from './create-addon-react.ts';

/** The React that this module is given by the project, and so the one that its addons use. */
export const OWN_REACT = createAddonReact(
  { Component, createElement, isValidElement, flushSync, createRoot },
  (element, scope) =>
    createElement(getManagerContext().Provider, { value: scope as ManagerScope }, element),
);
