import type { Plugin } from 'vite';
import type { Indexer } from '../indexer/indexer.ts';
import type { Project } from '../project/load-project.ts';

export function docgenPlugin(_project: Project, _indexer: Indexer): Plugin[] {
  return [];
}
