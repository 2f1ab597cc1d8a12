export const stated = { 'viewport/MAX_SIDE': 'to # pixels' };
