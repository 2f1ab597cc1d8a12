import type { Link } from '../../../../server/source/module-table.ts';
import type { BuiltModule, BuiltSite, BuiltStyle } from './built-site.ts';
import { listScopes } from './component-scopes.ts';
import { OWN_FOLDER } from './create-path-remover.ts';
import { digest } from './digest.ts';

/**
 * Something that a page does:
 * - `import`: it imports a module by itself, as with `import()`, and so loads its `chunk`.
 * - `run`: it runs the top level of a module in such a chunk.
 * - `export` and `local`: it uses a name. The export `*` is all of them.
 */
type Step = [kind: 'import' | 'chunk' | 'run' | 'export' | 'local', id: string, name?: string];

interface Facts {
  /** What a fingerprint takes from this step. */
  digest?: string;
  /** The code that it may run. */
  code?: string;
  next: Step[];
}

interface Node {
  step: Step;
  digest?: string;
  /** The digest as a number. A sum of these stands for a set of steps, in any order. */
  weight: bigint;
  scopes: string[];
  getNext(): Node[];
}

/** All that a page does once it has imported one module. */
export interface Trace {
  digest: string;
  /** In the order of the cascade. */
  styles: BuiltStyle[];
  /** The modules that it takes a value from. */
  used: Set<string>;
  /** The marks of scoped styles that it may give to an element. */
  scopes: Set<string>;
  loaded: string[];
}

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const LATE_IMPORT = /\bimport\s*\(/;

/**
 * Follows a page through the chunks that it loads, and through the names that its code uses. So a
 * component that a barrel file loads counts only as far as it runs, until something uses it.
 */
export class PageGraph {
  private readonly site: BuiltSite;
  private readonly nodes = new Map<string, Node>();

  constructor(site: BuiltSite) {
    this.site = site;
  }

  trace(id: string): Trace {
    const all = new Set([this.getNode(['import', id])]);
    for (const node of all) for (const next of node.getNext()) all.add(next);
    const used = new Set<string>();
    const scopes = new Set<string>();
    let sum = 0n;
    const chunks = new Set<string>();
    const seen = new Set<string>();
    const load = (name: string) => {
      if (seen.has(name)) return;
      seen.add(name);
      this.site.chunks.get(name)?.imports.forEach(load);
      chunks.add(name);
    };
    for (const node of all) {
      const [kind, id] = node.step;
      if (kind === 'chunk') load(id);
      for (const scope of node.scopes) scopes.add(scope);
      if (!node.digest) continue;
      sum += node.weight;
      if (kind === 'export' || kind === 'local') used.add(id);
    }
    const inOrder = [...chunks].flatMap((name) => this.site.chunks.get(name) ?? []);
    const loaded = inOrder.flatMap(({ moduleIds }) => moduleIds);
    return {
      digest: digest([sum, ...this.listOrder(loaded, used)].join('\n')),
      styles: inOrder.flatMap(({ styles }) => styles),
      used,
      scopes,
      loaded,
    };
  }

  /** What merely importing a module does, short of its styles. */
  digestEffects(id: string): string {
    return this.getNode(['run', id]).digest ?? this.getNode(['export', id]).digest ?? '';
  }

  /** The labels of the modules, in as much of their order as can matter to a page. */
  private listOrder(loaded: string[], used: Set<string>): string[] {
    const order: string[] = [];
    // Pure neighbours do the same in any order. The bundler's depends on where the packages lie.
    const pure: string[] = [];
    for (const id of loaded) {
      const { label = '', outline, isPure } = this.site.modules.get(id) ?? {};
      // Ours do the same in any order, and the bundler's order for them varies between two builds.
      if (label.startsWith(OWN_FOLDER)) continue;
      if (isPure) pure.push(label);
      else if (used.has(id) || !outline || outline.active || outline.held.length)
        order.push(...pure.splice(0).sort(), label);
    }
    return [...order, ...pure.sort()];
  }

  private getNode(step: Step): Node {
    const [kind, id, name = '*'] = step;
    const key = `${kind}\n${id}\n${name}`;
    let node = this.nodes.get(key);
    if (!node) {
      const facts = this.read(step);
      let next: Node[] | undefined;
      const getNext = () => {
        next ??= facts.next.map((each) => this.getNode(each));
        return next;
      };
      const weight = BigInt(`0x0${Buffer.from(facts.digest ?? '', 'base64url').toString('hex')}`);
      node = { step, digest: facts.digest, weight, scopes: listScopes(facts.code ?? ''), getNext };
      this.nodes.set(key, node);
    }
    return node;
  }

  private read([kind, id, name = '*']: Step): Facts {
    const { chunks, chunksOf, modules } = this.site;
    if (kind === 'chunk') {
      const { imports = [], moduleIds = [], reworked } = chunks.get(id) ?? {};
      return { digest: reworked, next: [...steps('chunk', imports), ...steps('run', moduleIds)] };
    }
    const module = modules.get(id);
    // An external module, which an import map may provide.
    if (!module) return { digest: this.site.digestCode(id), next: [] };
    if (kind === 'import') {
      const own = chunksOf.get(id);
      const loads = own ? steps('chunk', own) : steps('import', module.imports);
      return { next: [...loads, ['export', id]] };
    }
    if (module.outline) return this.readOutlined([kind, id, name], module, module.outline);
    if (kind === 'run' || name !== '*') return { next: [['export', id]] };
    return {
      digest: this.digestOf(module, 'all', module.code),
      code: module.code,
      next: [...steps('export', module.imports), ...steps('import', module.lateImports)],
    };
  }

  private readOutlined(
    [kind, id, name]: Required<Step>,
    module: BuiltModule,
    { table, ids, eager, active, held, declarations }: NonNullable<BuiltModule['outline']>,
  ): Facts {
    const toStep = (link: Link): Step => ['export', ids.get(link.specifier) as string, link.name];
    const describe = (link: Link) =>
      `${this.site.modules.get(toStep(link)[1])?.label ?? link.specifier} ${link.name}`;
    const follow = (link: Link): Facts => ({
      digest: this.digestOf(module, `${kind} ${name}`, describe(link)),
      next: [toStep(link)],
    });
    // Any word may be a name. That is more than the code uses, and never less.
    const listUses = (code: string): Step[] => [
      ...[...new Set(code.match(WORD))]
        .filter((word) => word !== 'default' && (declarations.has(word) || table.imports.has(word)))
        .map((word): Step => ['local', id, word]),
      ...(LATE_IMPORT.test(code) ? steps('import', module.lateImports) : []),
    ];

    if (kind === 'run') {
      const links = held.map((each) => describe(table.imports.get(each) as Link));
      // The bundler may add an import that no statement names.
      const named = new Set(ids.values());
      const unnamed = module.imports.filter((each) => !named.has(each));
      return {
        digest: this.digestOf(module, 'run', eager + links),
        code: active,
        next: [...listUses(active), ...steps('export', unnamed)],
      };
    }
    if (kind === 'local') {
      const link = table.imports.get(name);
      if (link) return follow(link);
      const code = declarations.get(name) ?? '';
      // The top level may have a part in the value, also where that was inlined and is in no chunk.
      const own: Step[] = active ? [['run', id]] : [];
      return {
        digest: this.digestOf(module, `local ${name}`, code),
        code,
        next: [...listUses(code), ...own],
      };
    }
    const stars = table.listLoaded('star').map((specifier) => toStep({ specifier, name }));
    if (name === '*') {
      const each = [...table.exports.keys()].map((key): Step => ['export', id, key]);
      return { digest: this.digestOf(module, 'all', ''), next: [...each, ...stars] };
    }
    const target = table.exports.get(name)?.target;
    if (!target) return { next: stars };
    if (typeof target !== 'string') return follow(target);
    return {
      digest: this.digestOf(module, `export ${name}`, target),
      next: [['local', id, target]],
    };
  }

  private digestOf({ label }: BuiltModule, what: string, code: string): string {
    return digest(`${label}\n${what}\n${this.site.digestCode(code)}`);
  }
}

const steps = (kind: Step[0], ids: string[]): Step[] => ids.map((id) => [kind, id]);
