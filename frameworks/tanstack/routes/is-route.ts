import type { AnyRoute } from '@tanstack/react-router';

/** By its methods, since a project can have two copies of the router's classes. */
export const isRoute = (value: unknown): value is AnyRoute =>
  typeof Object(value).addChildren === 'function' && 'options' in Object(value);
