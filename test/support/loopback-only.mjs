// Preloaded into the frameworks' commands. `next dev` asks the registry for newer versions.
const { fetch } = globalThis;

globalThis.fetch = async (input, options) => {
  const { hostname } = new URL(input.url ?? input);
  if (['', 'localhost', '127.0.0.1', '[::1]'].includes(hostname)) return fetch(input, options);
  throw new TypeError(`A test may not fetch from ${hostname}.`);
};
