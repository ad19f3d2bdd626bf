/** A planning library whose one plan gives each trait these values. */
export function libraryOf(traits) {
  const lines = (write) =>
    Object.entries(traits)
      .map(([trait, values]) =>
        write(
          trait,
          values.map((value) => trait + value),
        ),
      )
      .join('\n');
  return `<<type>>
${lines((trait, values) => `>${trait}\n${values.join(' ')}`)}
<<state>>
${lines((trait) => `_${trait}(${trait})`)}
<<goal>>
${Object.keys(traits)
  .map((trait) => `_${trait}(${trait})`)
  .join(' {AND} ')}
<<action>>
Action = Decide()
  Precondition =
  Effect = ${lines((trait, values) => values.map((value) => `_${trait}(${value})`).join(' '))}
<ACT_END>
`;
}

/** A theme that no built-in library would plan. */
export const SNOWY_CACTI = libraryOf({
  Biome: ['Desert'],
  Ground: ['Snow'],
  Trees: ['Cactus'],
  Size: ['Small'],
});
