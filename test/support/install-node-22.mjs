import { findNode22 } from '../../scripts/programs.mjs';

/** Runs before the test files, so that no two of them install it at once. */
export default () => void findNode22();
