import { dirname } from 'node:path';
import type { ResolveImport } from '../../../server/source/create-resolver.ts';
import { readSource } from '../../../server/source/read-source.ts';
import { readModule } from '../../../server/source/source-module.ts';
import { escapeRegExp } from '../../../server/system/escape-regexp.ts';
import { SCRIPT } from '../../../server/system/find-script.ts';
import type { Vite } from '../../../server/system/load-vite.ts';

interface Source {
  code: string;
  specifiers: Promise<string[]>;
}

/** Finds the project's files that make up an element, by following imports. */
export class ElementSources {
  private readonly vite: Vite;
  private readonly resolve: ResolveImport;
  private readonly sources = new Map<string, Source>();

  constructor(vite: Vite, resolve: ResolveImport) {
    this.vite = vite;
    this.resolve = resolve;
  }

  /**
   * The files that name a tag and all that those import, among what the `entries` lead to. The
   * first entry is the story file, which names the tag whether or not it defines the element.
   */
  async list(tag: string, entries: string[]): Promise<string[]> {
    const name = escapeRegExp(tag);
    const mention = new RegExp(
      `['"\`]${name}['"\`]|@(tag|tagname|element|customElement) +${name}\\s`,
      'i',
    );
    const naming = [...(await this.follow(entries))].filter(([file, code]) =>
      file === entries[0] ? /\bcustomElements?\b/.test(code) : mention.test(code),
    );
    return [...(await this.follow(naming.map(([file]) => file))).keys()].sort();
  }

  /** The text of each file that these lead to. */
  private async follow(start: string[]): Promise<Map<string, string>> {
    const files = new Set(start);
    const texts = new Map<string, string>();
    for (const file of files) {
      const { code, specifiers } = this.open(file);
      texts.set(file, code);
      for (const specifier of await specifiers) {
        const found = await this.resolve(dirname(file), specifier);
        if (found && SCRIPT.test(found)) files.add(found);
      }
    }
    return texts;
  }

  private open(file: string): Source {
    const code = readSource(file);
    const known = this.sources.get(file);
    if (known?.code === code) return known;
    const specifiers = readModule(this.vite, file, code).then(
      ({ table }) => table.requests.map(({ specifier }) => specifier),
      // A file that does not parse is reported with the story that imports it.
      () => [],
    );
    this.sources.set(file, { code, specifiers });
    return { code, specifiers };
  }
}
