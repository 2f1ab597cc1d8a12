import type { ParsedModule } from '../../../server/source/parse-module.ts';
import { getIndent } from '../../../server/source/read-source.ts';
import { walk } from '../../../server/source/walk.ts';

/** How a file is written. */
export interface Style {
  quote: string;
  /** One level. */
  indent: string;
  /** `;` or nothing. */
  semicolon: string;
  lineEnd: string;
  /** After the last item of a list that has a line for each: `,` or nothing. */
  trailingComma: string;
  /** Inside braces that are on one line: a space or nothing. */
  padding: string;
}

function findCommonest(all: string[], fallback: string): string {
  const counts = new Map([[fallback, 0]]);
  for (const each of all) counts.set(each, (counts.get(each) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** What most of a file does. Where it gives no example, the usual way is taken. */
export function readStyle({ body, code }: ParsedModule): Style {
  const quotes: string[] = [];
  const indents: string[] = [];
  const semicolons: string[] = [];
  const commas: string[] = [];
  const paddings: string[] = [];
  walk(body, (node, [parent]) => {
    if (node.type === 'Literal' && typeof node.value === 'string') {
      if (parent?.type !== 'JSXAttribute') quotes.push(code.charAt(node.start));
    } else if (/^(ImportDeclaration|VariableDeclaration|ExpressionStatement)$/.test(node.type)) {
      if (!parent?.type.startsWith('For')) semicolons.push(code[node.end - 1] === ';' ? ';' : '');
    } else if (node.type === 'ObjectExpression') {
      const [first, last] = [node.properties[0], node.properties.at(-1)];
      if (!first || !last) return;
      const opening = code.slice(node.start + 1, first.start);
      if (!opening.includes('\n')) return void paddings.push(opening && ' ');
      const step = getIndent(code, first.start).slice(getIndent(code, node.start).length);
      if (step) indents.push(step);
      commas.push(code[last.end] === ',' ? ',' : '');
    }
  });
  return {
    quote: findCommonest(quotes, "'"),
    indent: findCommonest(indents, /^[ \t]{2,}(?=\w)|^\t/m.exec(code)?.[0] ?? '  '),
    semicolon: findCommonest(semicolons, ';'),
    lineEnd: findCommonest(code.match(/\r?\n/g) ?? [], '\n'),
    trailingComma: findCommonest(commas, ','),
    padding: findCommonest(paddings, ' '),
  };
}
