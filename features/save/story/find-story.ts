import type { ESTree } from 'vite';
import { findMeta } from '../../../server/indexer/read-story-file.ts';
import { type Node, toName, toNames } from '../../../server/source/syntax.ts';
import { walk } from '../../../server/source/walk.ts';
import type { Draft } from '../code/draft.ts';
import { Refusal } from '../refusal.ts';

/** A statement such as `Primary.args = {}`. */
export interface Assignment {
  key: string;
  statement: Node;
  expression: ESTree.AssignmentExpression;
}

/** A story as its file declares it. */
export interface DeclaredStory {
  /** Its name inside the file. */
  local: string;
  isFactory: boolean;
  statement: Node;
  /** A variable's declarator, or a function's declaration. */
  declaration: Node & { id: Node };
  value: Node;
  assignments: Assignment[];
}

function findDeclaration(statement: Node, local: string) {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  if (node?.type === 'FunctionDeclaration' && node.id?.name === local)
    return { statement, declaration: { ...node, id: node.id }, value: node };
  if (node?.type !== 'VariableDeclaration') return undefined;
  const declaration = node.declarations.find(({ id }) => toName(id) === local);
  return declaration?.init ? { statement, declaration, value: declaration.init } : undefined;
}

function listAssignments({ module }: Draft, local: string): Assignment[] {
  const found: Assignment[] = [];
  walk(module.body, (expression, [statement, outer]) => {
    if (expression.type !== 'AssignmentExpression') return;
    const [name, key, deeper] = toNames(expression.left) ?? [];
    if (name !== local || !statement || outer) return;
    if (!key || (deeper && key === 'args') || expression.operator !== '=')
      throw new Refusal(
        `The file changes ${local} after it is declared, with \`${module.code.slice(expression.start, expression.left.end)} ${expression.operator} …\`. Move that into the story.`,
      );
    found.push({ key, statement, expression });
  });
  return found;
}

export function findStory(draft: Draft, exportName: string): DeclaredStory {
  const { scope, module } = draft;
  const { exports, imports } = scope.table;
  const local = exports.get(exportName)?.target;
  if (typeof local !== 'string' || imports.has(local))
    throw new Refusal(
      `${exportName} is written in another file, and only exported from this one. Edit it there.`,
    );
  const declared = module.body.map((each) => findDeclaration(each, local)).find(Boolean);
  if (!declared)
    throw new Refusal(
      `${exportName} has no declaration of its own. Write it as \`export const ${exportName} = { … }\`.`,
    );
  const { isFactory } = findMeta(scope);
  return { ...declared, local, isFactory, assignments: listAssignments(draft, local) };
}
