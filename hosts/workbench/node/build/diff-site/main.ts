import { decodeReads } from '../../../../../server/patches/decode-reads.ts';
import { compileCache } from '../../../../../server/system/compile-cache.ts';
import { answerParent } from '../../../../../server/system/run-child.ts';
import { writeDiffSite } from './write-diff-site.ts';

decodeReads();
compileCache.enableCompileCache?.();
await answerParent(writeDiffSite);
