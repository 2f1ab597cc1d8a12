import { getLanguage } from '../../../server/source/get-language.ts';
import { isFunction, type Node, nameOf } from '../../../server/source/syntax.ts';
import type { Draft } from '../code/draft.ts';
import { addSpecifiers, isValue, listImports, listNamed } from '../code/edit-imports.ts';
import { findAnnotation } from './annotations.ts';
import { findStory } from './find-story.ts';

const FRAMEWORK_TYPES = ['Meta', 'StoryObj', 'StoryFn'];

const getType = (node: Node) => ('typeAnnotation' in node ? node.typeAnnotation : undefined);

const findStoryType = (draft: Draft) =>
  draft.module.body
    .flatMap((each) => (each.type === 'ExportNamedDeclaration' && each.declaration) || [])
    .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
    .flatMap(({ id }) => getType(id) ?? [])
    .map((type) => draft.text(type))
    .find((text) => /^:\s*\w*Story(Obj)?\b/.test(text));

/** The type comes from the module that the file has its `Meta` from. */
function typeParameter(draft: Draft, play: Node | undefined): void {
  const parameter = isFunction(play) ? play.params[0] : undefined;
  const statement = listImports(draft).find((each) =>
    listNamed(each).some(({ imported }) => FRAMEWORK_TYPES.includes(nameOf(imported))),
  );
  if (parameter?.type !== 'ObjectPattern' || getType(parameter) || !statement) return;
  const name = statement.source.value.startsWith('previewkit') ? 'PlayContext' : 'StoryContext';
  if (!draft.module.table.imports.has(name))
    addSpecifiers(draft, statement, [isValue(statement) ? `type ${name}` : name]);
  draft.edits.appendLeft(parameter.end, `: ${name}`);
}

/**
 * In a story with no type, the parameter of `play` would be `any`. An object gets the type of the
 * file's other stories. Otherwise the parameter gets one.
 */
export function typePlay(draft: Draft, exportName: string): Promise<Draft> {
  const { declaration, value } = findStory(draft, exportName);
  const isObject = value.type === 'ObjectExpression';
  const isUntyped = (isObject || isFunction(value)) && !getType(declaration.id);
  if (!isUntyped || getLanguage(draft.module.path) === 'jsx') return draft.apply();
  const type = isObject && findStoryType(draft);
  if (type) draft.edits.appendLeft(declaration.id.end, type);
  else typeParameter(draft, findAnnotation(draft, exportName, 'play').value);
  return draft.apply();
}
