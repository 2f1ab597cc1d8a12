// The config file of `previewkit test`. Vitest loads a copy of it for each of its servers, so it
// imports nothing, and gets the real config from the command.
export default () => Reflect.get(globalThis, Symbol.for('previewkit.createVitestConfig'))();
