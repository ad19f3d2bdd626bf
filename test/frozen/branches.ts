// Import this before the generator: V8 counts blocks only in code that it compiles afterwards.
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import ts from 'typescript';

const SOURCE = new URL('../../src/', import.meta.url).href;
const SHORT_CIRCUITS = ['&&', '||', '??'];

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

/** The parts of a node that may or may not run. */
function armsOf(node) {
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node) && SHORT_CIRCUITS.includes(node.operatorToken.getText())) {
    return [node.right];
  }
  if (ts.isBlock(node) || ts.isCaseOrDefaultClause(node)) return node.statements;
  return [node.body ?? node.statement];
}

const headsLoop = (node) =>
  node.parent && ts.isIterationStatement(node.parent) && node !== node.parent.statement;

/** V8 does not count a loop's tests, so a short circuit in one cannot be seen. */
const canBeSkipped = (node) =>
  ts.isIfStatement(node) || (ts.isBinaryExpression(node) && !ts.findAncestor(node, headsLoop));

/** A file's branches. Each is reached if its code runs; a `skipped` one, if its test runs without it. */
function parse(url) {
  const text = readFileSync(new URL(url), 'utf8');
  const file = ts.createSourceFile(url, text, ts.ScriptTarget.Latest, true);
  const branches = [];
  const visit = (node) => {
    const arms = armsOf(node).filter(Boolean);
    for (const arm of arms) {
      const at = arm.getStart();
      const { line, character } = file.getLineAndCharacterOfPosition(at);
      const where = `${url.slice(SOURCE.length)}:${line + 1}:${character + 1}`;
      const code = arm.getText().replace(/\s+/g, ' ').slice(0, 60);
      branches.push({ name: `${where} ${code}`, at });
      if (arms.length === 1 && canBeSkipped(node)) {
        branches.push({ name: `${where} skipped: ${code}`, at, test: node.getStart() });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return { branches, counts: new Float64Array(text.length) };
}

const files = new Map();

/** The names of the branches in `src/` that have been reached since the last call. */
export async function takeBranches() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => url.startsWith(SOURCE))
    .flatMap(({ url, functions }) => {
      if (!files.has(url)) files.set(url, parse(url));
      const { branches, counts } = files.get(url);
      counts.fill(0);
      // Outer ranges come first, so inner ones overwrite them.
      for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges)) {
        counts.fill(count, startOffset, endOffset);
      }
      return branches
        .filter(({ at, test }) => (test === undefined ? counts[at] > 0 : counts[test] > counts[at]))
        .map(({ name }) => name);
    });
}

/** Every branch of the files that `takeBranches` has met. */
export const allBranches = () =>
  [...files.values()].flatMap(({ branches }) => branches.map(({ name }) => name));
