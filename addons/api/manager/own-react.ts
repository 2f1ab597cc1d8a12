import { Component, createElement, Fragment, isValidElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { getAddonSides } from './addon-sides.ts';
import { getManagerContext, type ManagerScope } from './context.ts';
import { createAddonReact } from './create-addon-react.ts';

/** The React that this module is given by the project, and so the one that its addons use. */
export const OWN_REACT = createAddonReact(
  { Component, createElement, isValidElement, flushSync, createRoot },
  (element, scope) =>
    createElement(
      getManagerContext().Provider,
      { value: scope as ManagerScope },
      createElement(getAddonSides().providers.get(createElement) ?? Fragment, null, element),
    ),
);
