import { readFileSync } from 'node:fs';
import { getJestConfig } from '@storybook/test-runner';

const config = getJestConfig();
// The test writes where the browser is.
const launchOptions = JSON.parse(readFileSync('launch.json', 'utf8'));
Object.assign(config.testEnvironmentOptions['jest-playwright'], { launchOptions });

export default { ...config, rootDir: import.meta.dirname };
