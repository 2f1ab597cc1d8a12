// What an agent does without `inspect`: node take-screenshot.mjs URL STORY_ID FILE

import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { takeScreenshot, VIEWPORT } from './screenshot.mjs';

const [url, id, file] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath: process.env.CHROME_BIN });
writeFileSync(file, await takeScreenshot(await browser.newPage({ viewport: VIEWPORT }), url, id));
await browser.close();
