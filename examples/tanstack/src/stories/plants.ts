import type { Plant } from '../server/store.ts';

export const PLANTS: Plant[] = [
  { id: 'fern', name: 'Boston fern', light: 'Shade', waterings: 3 },
  { id: 'aloe', name: 'Aloe vera', light: 'Full sun', waterings: 0 },
];
