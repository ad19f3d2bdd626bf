// Finds the generator's tables by their values, so that no path, name or layout of the source matters.
import { createHash } from 'node:crypto';
import { registerHooks } from 'node:module';
import ts from 'typescript';

const SOURCE = new URL('../../src/', import.meta.url).href;
/** Has Node load the modules afresh, whatever has imported them before. */
const FRESH = '?tables';

const isLiteral = (node) =>
  ts.isLiteralExpression(node) ||
  (ts.isPrefixUnaryExpression(node) && isLiteral(node.operand)) ||
  (ts.isPropertyAssignment(node) &&
    !ts.isComputedPropertyName(node.name) &&
    isLiteral(node.initializer)) ||
  (ts.isArrayLiteralExpression(node) && node.elements.every(isLiteral)) ||
  (ts.isObjectLiteralExpression(node) && node.properties.every(isLiteral));

/** Property names that code spells out, as in `room.width`, and so may rename. */
export const FIELDS = new Set();

/** Code that gives a module's constants, and the literal lists and records inside its functions. */
function codeForValues(url, text) {
  const file = ts.createSourceFile(url, text, ts.ScriptTarget.Latest, true);
  const values = [];
  const visit = (node, inFunction) => {
    if (ts.isPropertyAccessExpression(node)) FIELDS.add(node.name.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      FIELDS.add((node.propertyName ?? node.name).getText());
    }
    const declares = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    if (!inFunction && declares && ts.isIdentifier(node.name)) {
      values.push(`{ name: '${node.name.text}', value: ${node.name.text} }`);
    }
    const collects = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
    if (inFunction && collects && isLiteral(node)) values.push(`{ value: ${node.getText()} }`);
    else
      ts.forEachChild(node, (child) =>
        visit(
          child,
          inFunction ||
            ts.isBlock(node) ||
            ts.isIterationStatement(node) ||
            ts.isFunctionLike(node),
        ),
      );
  };
  visit(file, false);
  return `[${values}]`;
}

/** Every constant and literal table of the modules that generate.ts loads: `{ file, name, value }`. */
export async function loadValues() {
  const found = (globalThis.foundValues = []);
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const resolved = next(specifier, context);
      const { url } = resolved;
      return url.startsWith(SOURCE) ? { ...resolved, url: url.split('?')[0] + FRESH } : resolved;
    },
    load(url, context, next) {
      const loaded = next(url, context);
      if (!url.startsWith(SOURCE)) return loaded;
      const file = url.slice(SOURCE.length, -FRESH.length);
      const text = Buffer.from(loaded.source).toString();
      const report = `foundValues.push(...${codeForValues(file, text)}.map((one) => ({ ...one, file: '${file}' })))`;
      return { ...loaded, source: `${text}\n;${report};` };
    },
  });
  await import('../../src/generate.ts').finally(() => hooks.deregister());
  return found;
}

export const isRecord = (value) =>
  typeof value === 'object' &&
  value !== null &&
  !(Symbol.iterator in value) &&
  !(value instanceof RegExp);

export function partsOf(value) {
  if (isRecord(value)) return Object.values(value);
  return typeof value === 'object' && value?.[Symbol.iterator] ? [...value] : undefined;
}

/** A value without its keys or functions. Texts lose their indents and the planner's comments. */
export function contentOf(value) {
  if (typeof value === 'function') return null;
  if (typeof value === 'string')
    return value.replace(/\n[ \t]+/g, '\n').replace(/^#( .*)?\n/gm, '');
  return partsOf(value)?.map(contentOf) ?? (Number.isFinite(value) ? value : String(value));
}

export const digestOf = (value) =>
  createHash('sha256')
    .update(JSON.stringify(contentOf(value)))
    .digest('hex')
    .slice(0, 16);

/** A value and all that it holds, at any depth. */
export const within = (value) => [value, ...(partsOf(value) ?? []).flatMap(within)];

export const keysOf = (record) => (isRecord(record) ? Object.keys(record) : []);

/** Gives a function that counts the distinct copies of a sealed table among some values, at any depth. */
export function copyCounter(values) {
  const byDigest = Map.groupBy(new Set(values.flatMap(within)), digestOf);
  // A seal lists only the keys that are data, so others may come between them.
  const hasKeys = (value, keys) =>
    within(value)
      .flatMap(keysOf)
      .reduce((met, key) => met + Number(key === keys[met]), 0) === keys.length;
  return ({ digest, keys }) =>
    (byDigest.get(digest) ?? []).filter((value) => hasKeys(value, keys?.split(' ') ?? [])).length;
}
