/** How the name starts of an arg that listens to an event of `createEventDispatcher` or `on:`. */
export const EVENT_PREFIX = 'event_';
