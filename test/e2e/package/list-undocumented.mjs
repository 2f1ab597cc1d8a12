import { findDeclarations, getExports, locate, readModule } from './read-declarations.mjs';

/** The JSDoc comment that ends right before a node, as its prose and its example. */
function readDoc(source, node) {
  const before = source.slice(0, node.start).trimEnd();
  const opening = before.endsWith('*/') && [...before.matchAll(/^\s*\/\*\*/gm)].at(-1);
  const text = opening ? before.slice(opening.index + opening[0].length, -'*/'.length) : '';
  const [prose, ...tags] = text.replace(/^\s*\*/gm, '').split(/\s@(?=[a-z]+\b(?!\/))/);
  return {
    hasSentence: /\w.*\./s.test(prose),
    hasExample: tags.some((tag) => /^example\s+\S/.test(tag)),
  };
}

/** The declarations that a type's name refers to, in `Name` or `import('./file').Name`. */
function resolveType(file, type) {
  if (type.type === 'TSImportType') {
    const target = locate(file, type.source.value);
    return target ? findDeclarations(target, type.qualifier.name) : [];
  }
  const name = (type.typeName ?? type.exprName ?? type.expression)?.name;
  return name ? findDeclarations(file, name) : [];
}

function isCallable(file, node) {
  switch (node?.type) {
    case undefined:
      return false;
    case 'TSDeclareFunction':
    case 'TSFunctionType':
    case 'TSMethodSignature':
      return true;
    case 'VariableDeclaration':
      return isCallable(file, node.declarations[0].id.typeAnnotation);
    case 'TSPropertySignature':
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
    case 'TSParenthesizedType':
      return isCallable(file, node.typeAnnotation);
    case 'TSIntersectionType':
      return node.types.some((type) => isCallable(file, type));
    case 'TSInterfaceDeclaration':
      return node.body.body.some(({ type }) => type === 'TSCallSignatureDeclaration');
    default:
      return resolveType(file, node).some((found) => isCallable(found.file, found.node));
  }
}

function listLiteralMembers(type) {
  if (type?.type === 'TSIntersectionType') return type.types.flatMap(listLiteralMembers);
  return type?.type === 'TSTypeLiteral' ? type.members : [];
}

/** The members of a declaration that need a sentence. Those of plain data, such as `x`, do not. */
function listMembers({ file, node }, isOptions) {
  if (node.type === 'ClassDeclaration') {
    return node.body.body.filter(
      (member) => !member.accessibility && member.kind !== 'constructor',
    );
  }
  const type = node.declarations?.[0].id.typeAnnotation ?? node;
  const members =
    node.type === 'TSInterfaceDeclaration'
      ? node.body.body
      : listLiteralMembers(type.typeAnnotation);
  return members.filter((member) => isOptions || member.optional || isCallable(file, member));
}

function checkMembers(declaration, name) {
  const { file, source, node } = declaration;
  const bare = listMembers(declaration, /(Options|Parameters)$/.test(name)).filter(
    (member) => member.key && !readDoc(source, member).hasSentence,
  );
  const bases = (node.extends ?? []).flatMap((base) => resolveType(file, base));
  return [
    ...bare.map(({ key }) => `${name}.${key.name ?? key.value} has no sentence`),
    ...bases.flatMap((base) => checkMembers(base, name)),
  ];
}

const TYPES_ONLY = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'];

function checkExport(entryFile, name) {
  // A library documents its own.
  if (readModule(entryFile).ofLibraries.has(name)) return [];
  const declarations = findDeclarations(entryFile, name);
  if (!declarations.length) return [`${name} has no declaration`];
  const faults = declarations.flatMap((declaration) => checkMembers(declaration, name));
  const values = declarations.filter(({ node }) => !TYPES_ONLY.includes(node.type));
  const docs = values.map(({ source, statement }) => readDoc(source, statement));
  if (docs.some((doc) => !doc.hasSentence)) faults.push(`${name} has no sentence`);
  const isFunction = values.some(({ file, node }) => isCallable(file, node));
  if (isFunction && !docs.some((doc) => doc.hasExample)) faults.push(`${name} has no @example`);
  return faults;
}

/** What an editor has nothing to show for, among the exports of a declaration file. */
export const listUndocumented = (entryFile) =>
  [...getExports(entryFile).keys()].flatMap((name) => checkExport(entryFile, name));
