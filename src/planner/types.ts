import { didYouMean } from '../text/suggest.ts';
import { LIMITS } from './limits.ts';
import { mistake, type Token, type TypeDeclaration } from './syntax.ts';

/** The type hierarchy. `>Layer/Trees` puts its values in `Layer/Trees` and in `Layer`. */
export class Types {
  readonly #members = new Map<string, Set<string>>();
  /** `Trees` may stand for `Layer/Trees`, if no other path ends so. */
  readonly #pathsByEnding = new Map<string, string[]>();
  readonly #values = new Set<string>();

  constructor(declarations: TypeDeclaration[]) {
    for (const { name, values } of declarations) {
      const levels = name.text.split(/[/:]/);
      if (levels.includes(''))
        throw mistake(name, `a level of the type "${name.text}" has no name`);
      levels.forEach((level, depth) => {
        const members = this.#declare(levels.slice(0, depth + 1).join('/'), level);
        for (const value of values) members.add(value.text);
      });
      for (const value of values) this.#values.add(value.text);
      if (this.#values.size > LIMITS.facts) {
        throw mistake(name, `the types are over the limit of ${LIMITS.facts} values`);
      }
    }
    const clash = declarations
      .flatMap(({ values }) => values)
      .find(({ text }) => this.#members.has(text));
    if (clash) throw mistake(clash, `"${clash.text}" is both a type and a value; rename one`);
  }

  isValue(name: string): boolean {
    return this.#values.has(name);
  }

  isType(name: string): boolean {
    return this.#members.has(pathOf(name)) || this.#pathsByEnding.has(name);
  }

  names(): string[] {
    return [...this.#members.keys(), ...this.#pathsByEnding.keys()];
  }

  membersOf(type: Token): ReadonlySet<string> {
    const paths = this.#pathsByEnding.get(type.text) ?? [];
    const members =
      this.#members.get(pathOf(type.text)) ?? (paths.length === 1 && this.#members.get(paths[0]));
    if (members) return members;
    if (paths.length > 1) {
      throw mistake(type, `"${type.text}" could be ${paths[0]} or ${paths[1]}; write it in full`);
    }
    if (this.isValue(type.text)) throw mistake(type, `"${type.text}" is a value; a type goes here`);
    const hint = didYouMean(type.text, this.names()) || '; declare it under <<type>>';
    throw mistake(type, `unknown type "${type.text}"${hint}`);
  }

  /** What a name stands for: one value, or all of a type's. `likely` are suggested for a slip. */
  valuesOf(name: Token, likely: Iterable<string> = this.#values): ReadonlySet<string> {
    if (this.isValue(name.text)) return new Set([name.text]);
    if (this.isType(name.text)) return this.membersOf(name);
    const hint = didYouMean(name.text, [...likely, ...this.names()]) || '; list it under <<type>>';
    throw mistake(name, `unknown value or type "${name.text}"${hint}`);
  }

  #declare(path: string, ending: string): Set<string> {
    let members = this.#members.get(path);
    if (!members) {
      this.#members.set(path, (members = new Set()));
      const paths = this.#pathsByEnding.get(ending) ?? [];
      paths.push(path);
      this.#pathsByEnding.set(ending, paths);
    }
    return members;
  }
}

function pathOf(name: string): string {
  return name.replaceAll(':', '/');
}
