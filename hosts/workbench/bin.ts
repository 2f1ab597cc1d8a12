#!/usr/bin/env node
import module from 'node:module';
import { runCli } from './cli/run-cli.ts';

// Node 22 and later can keep Vite's compiled code between runs.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();

process.exitCode = await runCli(process.argv.slice(2));
