#!/usr/bin/env node
import module from 'node:module';
import { runCli } from './cli/run-cli.ts';

// Node 22 and later can keep Vite's compiled code between runs.
const cache = module as { enableCompileCache?(): unknown; flushCompileCache?(): void };
cache.enableCompileCache?.();
// Node writes it on exit, but not on Ctrl-C, which is how a dev server ends.
setTimeout(() => cache.flushCompileCache?.(), 10_000).unref();

process.exitCode = await runCli(process.argv.slice(2));
