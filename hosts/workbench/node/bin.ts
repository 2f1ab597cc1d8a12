#!/usr/bin/env node
import { runCli } from './cli/run-cli.ts';
import { compileCache } from './compile-cache.ts';
import { decodeReads } from './project/decode-reads.ts';

decodeReads();
compileCache.enableCompileCache?.();
// Node writes it on exit, but not on Ctrl-C, which is how a dev server ends.
setTimeout(() => compileCache.flushCompileCache?.(), 10_000).unref();

process.exitCode = await runCli(process.argv.slice(2));
