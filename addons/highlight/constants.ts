export * from '../api/highlight-events.ts';
