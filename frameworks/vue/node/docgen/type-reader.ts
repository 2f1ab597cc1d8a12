import { readFileSync } from 'node:fs';
import type * as Babel from '@babel/types';
import type * as Compiler from 'vue/compiler-sfc';
import type { ArgValueType } from '../../../../addons/api/arg-type.ts';
import { readCommentBefore } from '../../../../server/source/find-comment.ts';
import { isFile } from '../../../../server/system/find-script.ts';
import { fromConstructor, joinTypes, type Member, type Prop } from './rows.ts';

export type SfcCompiler = typeof Compiler;

type Scope = NonNullable<Parameters<SfcCompiler['resolveTypeElements']>[2]>;
type Signature = Babel.TSFunctionType | Babel.TSMethodSignature | Babel.TSCallSignatureDeclaration;

const ALIAS = '__previewkit';

const fs = {
  fileExists: isFile,
  readFile: (file: string) => readFileSync(file, 'utf8'),
};

const print = (node: Babel.Node | null | undefined, { source, offset }: Scope) =>
  node ? source.slice(offset + (node.start ?? 0), offset + (node.end ?? 0)) : undefined;

/** Reads the type that is given to a macro such as `defineProps`, as Vue's own compiler does. */
export class TypeReader {
  private readonly compiler: SfcCompiler;
  private readonly context: Compiler.SimpleTypeResolveContext;
  private readonly root: Babel.TSType;

  /** @param text The type, as it is written in `script`. */
  constructor(compiler: SfcCompiler, file: string, script: string, text: string, isTsx: boolean) {
    this.compiler = compiler;
    const source = `${script}\n;type ${ALIAS} = ${text};`;
    const { body } = compiler.babelParse(source, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: isTsx ? ['typescript', 'jsx'] : ['typescript'],
    }).program;
    this.root = (body.at(-1) as Babel.TSTypeAliasDeclaration).typeAnnotation;
    const error = (message: string) => {
      throw new Error(message);
    };
    const context = { filename: file, source, ast: body, options: { fs }, error, warn() {} };
    this.context = context as Partial<typeof this.context> as typeof this.context;
  }

  /** The other files that it has read. */
  listFiles(): string[] {
    return [...(this.context.deps ?? [])];
  }

  readProps(): Prop[] {
    return this.listFields().map(({ node, scope, ...member }) => {
      const written = node.type === 'TSPropertySignature' && node.typeAnnotation?.typeAnnotation;
      const type = written ? this.convert(written, scope) : { name: 'function' };
      return { ...member, type, required: !node.optional };
    });
  }

  /** The type itself, as that of a `defineModel`. */
  readValue(): ArgValueType {
    return this.convert(this.root);
  }

  /** Both `{ close: [id: number] }` and `{ (event: 'close', id: number): void }`. */
  readEvents(): Member[] {
    const { calls = [] } = this.compiler.resolveTypeElements(this.context, this.root);
    const called = calls.flatMap((call) => {
      const scope: Scope = Reflect.get(call, '_ownerScope') ?? this.context.scope;
      const [first, ...rest] = call.parameters;
      const type =
        first?.typeAnnotation?.type === 'TSTypeAnnotation' && first.typeAnnotation.typeAnnotation;
      // A signature does not say which file it is from, but its comments are its own.
      const comment = call.leadingComments?.at(-1)?.value;
      const description = comment && readCommentBefore(`/*${comment}*/`, comment.length + 4);
      const isOwn = !this.context.deps?.size || '_ownerScope' in call;
      const text = isOwn ? `[${rest.map((each) => print(each, scope)).join(', ')}]` : undefined;
      return ((type && this.listStrings(type, scope)) || []).map((name) => ({
        name,
        description,
        text,
      }));
    });
    return [
      ...this.listFields().map(({ name, description, text }) => ({ name, description, text })),
      ...called,
    ];
  }

  /** Each with the type of its props. */
  readSlots(): Member[] {
    return this.listFields().map(({ name, description, node, scope }) => {
      const type = node.type === 'TSPropertySignature' ? node.typeAnnotation?.typeAnnotation : node;
      const [props] = type && 'parameters' in type ? (type as Signature).parameters : [];
      return { name, description, text: print(props?.typeAnnotation, scope)?.replace(/^:\s*/, '') };
    });
  }

  private listFields() {
    const { props } = this.compiler.resolveTypeElements(this.context, this.root);
    return Object.entries(props).map(([name, node]) => {
      const scope = node._ownerScope;
      const description = node.start
        ? readCommentBefore(scope.source, scope.offset + node.start)
        : undefined;
      const isMethod = node.type === 'TSMethodSignature';
      const text = isMethod ? 'function' : print(node.typeAnnotation?.typeAnnotation, scope);
      return { name, description, text, node, scope };
    });
  }

  /** The strings that a type allows, through aliases and imports: they are the keys of `{ [K in T]: … }`. */
  private listStrings(constraint: Babel.TSType, scope?: Scope): string[] | undefined {
    const typeParameter = { type: 'TSTypeParameter', name: 'K', constraint } as const;
    const mapped = { type: 'TSMappedType', typeParameter, typeAnnotation: constraint } as const;
    try {
      return Object.keys(this.compiler.resolveTypeElements(this.context, mapped, scope).props);
    } catch {
      return undefined;
    }
  }

  private convert(node: Babel.TSType, scope?: Scope): ArgValueType {
    if (node.type === 'TSParenthesizedType') return this.convert(node.typeAnnotation, scope);
    if (node.type === 'TSUndefinedKeyword') return { name: 'undefined' };
    if (node.type === 'TSUnionType')
      return joinTypes(node.types.map((each) => this.convert(each, scope)));
    if (node.type === 'TSLiteralType' && 'value' in node.literal)
      return { name: 'enum', value: [node.literal.value] };
    const kinds = this.compiler.inferRuntimeType(this.context, node, scope);
    const options = `${kinds}` === 'String' ? this.listStrings(node, scope) : undefined;
    return options?.length
      ? { name: 'enum', value: options }
      : joinTypes(kinds.map(fromConstructor));
  }
}
