export const internal = ['review/MAX_ACCEPT_BYTES'];
