import { createServerFn } from '@tanstack/react-start';
import { getCookie, setCookie } from '@tanstack/react-start/server';
import { readPlants } from './store.ts';

export const listPlants = createServerFn().handler(() => readPlants());

export const waterPlant = createServerFn({ method: 'POST' })
  .validator((id: string) => id)
  .handler(({ data: id }) => {
    const plant = readPlants().find((each) => each.id === id);
    if (!plant) throw new Error('The greenhouse has no such plant.');
    plant.waterings++;
  });

export const getMember = createServerFn().handler(() => getCookie('member'));

export const signIn = createServerFn({ method: 'POST' }).handler(() =>
  setCookie('member', 'guest'),
);
