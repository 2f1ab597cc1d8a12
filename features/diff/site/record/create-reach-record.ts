import { relative } from 'node:path';
import type { IndexResult } from '../../../../server/indexer/indexer.ts';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { toPosix, toRealPath } from '../../../../server/system/paths.ts';
import { type PageRecord, REACH_VERSION, type ReachRecord } from '../reach-record.ts';
import type { BuiltSite } from './built-site.ts';
import { digest } from './digest.ts';
import { PageGraph, type Trace } from './page-graph.ts';

export interface RecordFacts {
  root: string;
  site: BuiltSite;
  stories: Pick<IndexResult, 'index' | 'loadable'>;
  /** The id of the page that every story opens in. */
  pageId: string;
  /** What no module stands for, and any page may depend on. */
  shared: { digest: string; files: string[] };
  /** By id, a digest of what each stylesheet does to a page that takes no name from it. */
  styleEffects: ReadonlyMap<string, string>;
}

export function createReachRecord(facts: RecordFacts): ReachRecord {
  const { root, site, stories, shared } = facts;
  const toPath = (file: string) => toPosix(relative(root, file));
  const files = new Set([...site.modules.values(), shared].flatMap((each) => each.files));
  const indexes = new Map([...files].map((file, index) => [file, index]));
  const toIndexes = (list: string[]) =>
    list.filter(isProjectFile).flatMap((file) => indexes.get(file) ?? []);
  const ownIndexes = new Map([...site.modules].map(([id, each]) => [id, toIndexes(each.files)]));
  function listSources({ used, loaded, styles }: Trace, more: number[] = []): number[] {
    const found = new Set(more);
    for (const ids of [used, loaded, styles.map(({ id = '' }) => id)])
      for (const id of ids) for (const index of ownIndexes.get(id) ?? []) found.add(index);
    return [...found];
  }

  const entries = new Map<string, string>();
  for (const entry of Object.values(stories.index.entries))
    entries.set(entry.importPath, (entries.get(entry.importPath) ?? '') + JSON.stringify(entry));

  const graph = new PageGraph(site);
  const common = graph.trace(facts.pageId);
  const pages: Record<string, PageRecord> = {};
  for (const [importPath, file] of stories.loadable) {
    const id = [file, toRealPath(file)].find((each) => site.chunksOf.has(each));
    if (!id || !site.chunksOf.has(facts.pageId)) continue;
    const own = graph.trace(id);
    const styles = [...common.styles, ...own.styles].flatMap(({ id = '', ...style }) => {
      const isUsed = [own, common].some(({ used, scopes }) =>
        style.scopes ? style.scopes.some((each) => scopes.has(each)) : used.has(id),
      );
      return (isUsed ? style.digest : style.unscopedDigest) || [];
    });
    const parts = [shared.digest, common.digest, own.digest, entries.get(importPath), ...styles];
    pages[importPath] = {
      fingerprint: digest(parts.join('\n')),
      sources: listSources(own),
    };
  }

  const effects: Record<string, string> = {};
  for (const [id, module] of site.modules) {
    const [file] = module.files;
    if (!file || !isProjectFile(file)) continue;
    const path = toPath(file);
    // With a query, one file is several modules.
    const all = effects[path]?.split(' ') ?? [];
    effects[path] = [...all, facts.styleEffects.get(id) ?? graph.digestEffects(id)]
      .sort()
      .join(' ');
  }
  return {
    version: REACH_VERSION,
    inputs: [...files].map(toPath),
    shared: listSources(common, toIndexes(shared.files)),
    pages,
    effects,
  };
}
