/**
 * The variables from before any project is read, which sets `NODE_ENV` for a dev server. A build or
 * a test run in a child process must choose its own.
 */
export const START_ENV = { ...process.env };
