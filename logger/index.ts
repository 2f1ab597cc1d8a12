export { type LogLevel, type LogType, logger } from './logger.ts';
export { deprecate, once } from './once.ts';
export { pretty } from './pretty.ts';
