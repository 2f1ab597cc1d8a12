import { hashText } from '../../server/system/hash-text.ts';

/** What tells one content of a story file from another. */
export const computeVersion = (bytes: Buffer): string => hashText(bytes, 16);
