import { Buffer } from 'next/dist/compiled/buffer/index.js';
import browserProcess from 'next/dist/compiled/process/browser.js';

// Code that was written for webpack finds these without an import.
const scope = globalThis as { Buffer?: unknown; process?: object };
scope.Buffer ??= Buffer;
scope.process = Object.assign(browserProcess, scope.process);
