// How a folder or a file says which process it belongs to.

import { hostname } from 'node:os';
import { hashText } from './hash-text.ts';

export const MACHINE = hashText(hostname());

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
