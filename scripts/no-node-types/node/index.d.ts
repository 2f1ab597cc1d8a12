// Takes the place of @types/node in the browser's type check. Storybook's types ask for that
// package, which would let browser code use `process` and `Buffer` unnoticed.
