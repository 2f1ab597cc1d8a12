import { readFileSync } from 'node:fs';
import { readManifest } from '../../server/system/read-manifest.ts';
import { writeWhole } from '../../server/system/write-whole.ts';

/** Sets the `resolutions` of a package.json, in the layout that Yarn itself would leave it in. */
export function setResolutions(manifest: string, resolutions: object | undefined): void {
  const old = readFileSync(manifest, 'utf8');
  const indent = /^[ \t]+(?=")/m.exec(old)?.[0] ?? 2;
  const text = `${JSON.stringify({ ...readManifest(manifest), resolutions }, null, indent)}\n`;
  writeWhole(manifest, old.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}
