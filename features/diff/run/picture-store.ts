import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashText } from '../../../server/system/hash-text.ts';
import type { LayoutBox, Picture } from '../../../stories/protocol/diff-report.ts';
import type { Take } from '../take.ts';

const NAME_LENGTH = 20;

/** Writes the files of pictures into one folder, each named by its content. */
export class PictureStore {
  private readonly dir: string;

  constructor(dir: string) {
    this.dir = dir;
  }

  addTake({ picture, width, height, elements }: Take): Picture | undefined {
    if (!picture) return undefined;
    const boxes = elements.map(
      ({ label, parent, rect, margin, border, padding }): LayoutBox => ({
        label,
        parent,
        rect,
        margin,
        border,
        padding,
      }),
    );
    const image = this.add(Buffer.from(picture, 'base64'), 'png');
    return { image, width, height, layout: this.add(JSON.stringify(boxes), 'json') };
  }

  /** Returns the file's name. */
  add(content: Buffer | string, ending: string): string {
    const name = `${hashText(content, NAME_LENGTH)}.${ending}`;
    writeFileSync(join(this.dir, name), content);
    return name;
  }
}
