#!/usr/bin/env node
import { decodeReads } from '../server/patches/decode-reads.ts';
import { compileCache } from '../server/system/compile-cache.ts';
import { runCli } from './run-cli.ts';

decodeReads();
compileCache.enableCompileCache?.();
// Node writes it on exit, but not on Ctrl-C, which is how a dev server ends.
setTimeout(() => compileCache.flushCompileCache?.(), 10_000).unref();

process.exitCode = await runCli(process.argv.slice(2));
