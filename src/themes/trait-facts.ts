/** The traits of some kind of map, with the values that each can take. */
export type TraitTable = Record<string, readonly string[]>;
export type ThemeOf<Table extends TraitTable> = {
  -readonly [Trait in keyof Table]: Table[Trait][number];
};

/** `doubly-raised` becomes `DoublyRaised`. */
export function pascalCase(words: string): string {
  return words.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
}

/** A trait's value as libraries name it: `GroundSnow`. */
export function valueName(trait: string, value: string): string {
  return pascalCase(`${trait}-${value}`);
}

/** The fact that gives a trait its value: `_Ground(GroundSnow)`. */
export function factOf(trait: string, value: string): string {
  return `_${pascalCase(trait)}(${valueName(trait, value)})`;
}

/** The `<<type>>` and `<<state>>` sections for a table: a type under `Trait`, and a state, for each. */
export function declareTraits(table: TraitTable): string {
  const traits = Object.entries(table);
  const types = traits.map(([trait, values]) =>
    [`>Trait/${pascalCase(trait)}`, ...values.map((value) => valueName(trait, value))].join('\n'),
  );
  const states = traits.map(([trait]) => `_${pascalCase(trait)}(${pascalCase(trait)})`);
  return `<<type>>\n${types.join('\n\n')}\n\n<<state>>\n${states.join('\n')}`;
}
