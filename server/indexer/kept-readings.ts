import { extname } from 'node:path';
import type { MdxFile } from '../mdx/read-mdx-file.ts';
import { CacheFiles } from '../system/cache-files.ts';
import { hashText } from '../system/hash-text.ts';
import { getCopyId } from '../system/own-package.ts';
import type { StoryFile } from './read-story-file.ts';

const FORMAT_VERSION = 1;

/** What follows from a file's text alone. */
interface Reading {
  csf?: StoryFile;
  mdx?: MdxFile;
}

const toKey = (file: string, text: string) => hashText(`${extname(file)}\n${text}`, 32);

/** What the last start read in each story file and MDX page, so that this one parses only new text. */
export class KeptReadings {
  private readonly files: CacheFiles<Record<string, Reading>>;
  private readonly key: string;
  private readonly kept: Record<string, Reading>;
  private readonly used: Record<string, Reading> = {};
  private hasNews = false;

  /** @param viteVersion It decides which parser reads the files. */
  constructor(dir: string, viteVersion: string) {
    this.files = new CacheFiles(dir, FORMAT_VERSION, 4);
    this.key = `${getCopyId()} ${viteVersion}`;
    this.kept = this.files.read(this.key) ?? {};
  }

  get(file: string, text: string): Reading | undefined {
    const key = toKey(file, text);
    const reading = this.kept[key];
    if (reading) this.used[key] = reading;
    return reading;
  }

  set(file: string, text: string, reading: Reading): void {
    this.used[toKey(file, text)] = reading;
    this.hasNews = true;
  }

  /** Stores the readings of this start, and no older ones. */
  save(): void {
    if (this.hasNews) this.files.write(this.key, this.used);
  }
}
