import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { OutputFolder } from '../../../hosts/workbench/node/build/output-folder.ts';

export const RECORD = '.previewkit-files.json';

export function addFiles(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
}

/** Every file with its text, short of the record. */
export const readAll = (cwd) =>
  Object.fromEntries(
    globSync('**', { cwd, dot: true, ignore: RECORD, followSymbolicLinks: false }).map((file) => [
      file,
      readFileSync(join(cwd, file), 'utf8'),
    ]),
  );

/** Does with the folder what a build of these files does, and resolves with the notices. */
export async function publish(dir, files, notices = []) {
  const output = new OutputFolder(dir, 'site', (more) => notices.push(...more));
  try {
    output.check([]);
    await output.startDraft();
    addFiles(output.draft, files);
    await output.publish();
  } finally {
    await output.close();
  }
  return notices.join('\n');
}

/** A small site, in the shape that every release has written. */
export const createSite = (hash) => ({
  'index.html': '<link rel="icon" href="./previewkit.svg" >',
  'iframe.html': `<link rel="icon" href="./previewkit.svg" >
    <script type="module" crossorigin src="./assets/preview-${hash}.js"></script>`,
  'previewkit.svg': '<svg fill="#4146d6"/>',
  'index.json': `{"v":5,"entries":{"${hash}":{}}}`,
  'index-status.json': '{"searched":[],"problems":[]}',
  [`docs-data/${hash}.json`]: '{"v":1,"files":{}}',
  [`assets/preview-${hash}.js`]: `import(\`./a (1).stories-${hash}.js\`);`,
  [`assets/preview-${hash}.js.map`]: '{}',
  [`assets/a (1).stories-${hash}.js`]: `["./a-${hash}.css", "assets/logo-original.png"]`,
  [`assets/a-${hash}.css`]: `b{background:url(./b%20c-${hash}.png)}`,
  [`assets/b c-${hash}.png`]: 'picture',
});
