import { server } from 'vitest/browser';

/** What WebKit 2.50 lacks, so that its own picture is no standard for a mark. */
const MISSING_IN_WEBKIT = {
  diagonalRadius: "resolve an arc's single percentage radius against the diagonal",
  hiddenClipChild: 'leave a child with `visibility: hidden` out of a <clipPath>',
};

/** Leaves a test out on WebKit, and has the report name the feature that it lacks. */
export function skipInWebKit({ skip }, feature: keyof typeof MISSING_IN_WEBKIT) {
  skip(server.browser === 'webkit', `WebKit does not ${MISSING_IN_WEBKIT[feature]}`);
}
