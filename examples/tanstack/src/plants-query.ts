import { queryOptions } from '@tanstack/react-query';
import { listPlants } from './server/functions.ts';

export const plantsQuery = queryOptions({ queryKey: ['plants'], queryFn: () => listPlants() });
