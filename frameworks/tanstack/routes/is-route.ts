import type { AnyRoute } from '@tanstack/react-router';
import { isObject } from '../../../addons/api/read-field.ts';

/** By its methods, since a project can have two copies of the router's classes. */
export const isRoute = (value: unknown): value is AnyRoute =>
  isObject(value) && typeof value.addChildren === 'function' && 'options' in value;
