import type { ESTree } from 'vite';
import { readCommentBefore } from '../../../../server/source/find-comment.ts';
import type { SourceModule } from '../../../../server/source/source-module.ts';
import { type Node, nameOf, toName, unwrap } from '../../../../server/source/syntax.ts';
import type { DocgenRow } from '../../../../stories/protocol/docgen.ts';
import { type OptionsReader, print, printDefault } from './options-reader.ts';
import { type Prop, toEventRow, toPropRow, toSlotRow } from './rows.ts';
import type { TypeReader } from './type-reader.ts';

/** A call of one of Vue's macros, at the top level of `<script setup>`. */
interface Macro {
  call: ESTree.CallExpression;
  description?: string;
  /** From `withDefaults`, or from the pattern that takes the result. */
  defaults: Map<string, Node>;
}

export interface MacroTools {
  options: OptionsReader;
  openType(text: string): TypeReader;
}

function listPatternDefaults(pattern: Node | undefined): [string, Node][] {
  return (pattern?.type === 'ObjectPattern' ? pattern.properties : []).flatMap(
    (each): [string, Node][] =>
      each.type === 'Property' && each.value.type === 'AssignmentPattern'
        ? [[nameOf(each.key), each.value.right]]
        : [],
  );
}

function listMacros({ body, code, scope }: SourceModule): Macro[] {
  return body.flatMap((statement) => {
    const parts =
      statement.type === 'VariableDeclaration'
        ? statement.declarations
        : statement.type === 'ExpressionStatement'
          ? [{ id: undefined, init: statement.expression }]
          : [];
    return parts.flatMap(({ id, init }) => {
      const outer = init && unwrap(init);
      if (outer?.type !== 'CallExpression') return [];
      const [call, given] = toName(outer.callee) === 'withDefaults' ? outer.arguments : [outer];
      if (call?.type !== 'CallExpression' || !toName(call.callee)?.startsWith('define')) return [];
      const defaults = new Map([...scope.fields(given), ...listPatternDefaults(id)]);
      return { call, defaults, description: readCommentBefore(code, statement.start) };
    });
  });
}

async function readMacro(module: SourceModule, macro: Macro, { options, openType }: MacroTools) {
  const { call, defaults, description } = macro;
  const [node, second] = call.arguments;
  // Babel has its own name for them.
  const [typeNode]: Node[] =
    (call.typeArguments ?? Reflect.get(call, 'typeParameters'))?.params ?? [];
  const text = typeNode && print({ module, node: typeNode });
  const addDefault = (prop: Prop): Prop => {
    const given = defaults.get(prop.name);
    return given
      ? {
          ...prop,
          defaultValue: printDefault({ module, node: given }, prop.type?.name === 'function'),
        }
      : prop;
  };
  switch (toName(call.callee)) {
    case 'defineProps': {
      const props = text
        ? openType(text).readProps()
        : node
          ? await options.readProps({ module, node })
          : [];
      return props.map(addDefault).map(toPropRow);
    }
    case 'defineEmits': {
      const events = text
        ? openType(text).readEvents()
        : node
          ? await options.readEvents({ module, node })
          : [];
      return events.map(toEventRow);
    }
    case 'defineSlots':
      return text ? openType(text).readSlots().map(toSlotRow) : [];
    case 'defineOptions':
      return node ? options.readComponent({ module, node }) : [];
    case 'defineModel': {
      const named = module.scope.evaluate(node);
      const [name, settings] = typeof named === 'string' ? [named, second] : ['modelValue', node];
      const prop = {
        ...(settings
          ? await options.readProp({ name, description, module, node: settings })
          : { name, description }),
        ...(text && { text, type: openType(text).readValue() }),
      };
      return [
        toPropRow(prop),
        toEventRow({ name: `update:${name}`, text: prop.text && `[value: ${prop.text}]` }),
      ];
    }
    default:
      return [];
  }
}

/** What `<script setup>` declares, and the comment above its `defineOptions`. */
export async function readMacros(module: SourceModule, tools: MacroTools) {
  const macros = listMacros(module);
  const rows: DocgenRow[] = [];
  for (const macro of macros) rows.push(...(await readMacro(module, macro, tools)));
  const description = macros.find(
    ({ call }) => toName(call.callee) === 'defineOptions',
  )?.description;
  return { rows, description };
}
