export const escapeRegExp = (text: string): string => text.replace(/[^\w/@-]/g, '\\$&');
