// Storybook's highlighter starts as its module loads, if the feature is on by then.
globalThis.FEATURES = { highlight: true };
