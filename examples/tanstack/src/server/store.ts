import { hostname } from 'node:os';

export interface Plant {
  id: string;
  name: string;
  light: string;
  waterings: number;
}

const plants: Plant[] = [
  { id: 'fern', name: 'Boston fern', light: 'Shade', waterings: 0 },
  { id: 'aloe', name: 'Aloe vera', light: 'Full sun', waterings: 0 },
];

export function readPlants(): Plant[] {
  console.log(`The greenhouse ledger was read on ${hostname()}`);
  return plants;
}
