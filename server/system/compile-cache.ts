import module from 'node:module';

/** Node 22 and later can keep compiled code between runs. Each thread has to ask for that. */
export const compileCache = module as {
  enableCompileCache?(): unknown;
  flushCompileCache?(): void;
};
