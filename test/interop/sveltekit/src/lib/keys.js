import { env } from '$env/dynamic/private';
import { API_KEY } from '$env/static/private';

export const readKeys = () => [API_KEY, env.API_KEY];
