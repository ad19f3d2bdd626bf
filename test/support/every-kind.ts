import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawSvg } from '../../src/draw/image.ts';
import { explainMap, generateMap, mapToJson } from '../../src/generate.ts';
import { streamOf } from '../../src/kinds/plan-map.ts';
import { MOST_PLACES } from '../../src/map/types.ts';
import { DANGER, DANGER_BUDGET } from '../../src/missions/contents.ts';
import { versionOf } from '../../src/spec/kinds.ts';
import { DIFFICULTIES, STYLES } from '../../src/spec/types.ts';
import { planOf } from '../../src/themes/plan-theme.ts';
import { LIMITS } from '../../src/words/limits.ts';
import { lostNumberIn } from './drawing.ts';
import { IN_FULL, scaled, SEEDS } from './effort.ts';
import { labelFaults } from './labels.ts';
import { questFaults } from './walker.ts';

/** Unchosen maps of a kind, as JSON. The seeds decide their sizes and difficulties. */
export const mapsOf = (kind, version = 1) =>
  Array.from({ length: SEEDS }, (_, seed) => mapToJson(generateMap({ kind, version, seed })));

/** Asserts that no map has a fault, and names the seeds of those that do. */
export function expectNone(maps, faultOf) {
  const faults = maps.flatMap((map) =>
    [faultOf(map) || []]
      .flat()
      .map((fault) => (fault === true ? map.spec.seed : `${map.spec.seed}: ${fault}`)),
  );
  expect(faults).toEqual([]);
}

function wordFaults({ title, caption, alt, travelogue, places, regions }) {
  const limited = [
    [title, LIMITS.title],
    [caption, LIMITS.caption],
    [alt, LIMITS.alt],
    [travelogue, Infinity],
    ...places.flatMap(({ name, note, text }) => [
      [name, LIMITS.placeName],
      [note, LIMITS.note],
      [text, LIMITS.text],
    ]),
    ...regions.map(({ name }) => [name, LIMITS.regionName]),
  ];
  const slip =
    /[#{}[\]]|\(\(|undefined| {2}| [,.;]|\b[Aa] (?!one|ewe|uni|use|eu)[aeiou]|\b[Aa]n (?!h)[^aeiouA-Z“]|\b(\w+) \1\b/;
  const faults = limited.flatMap(([text, limit]) =>
    !text || text.length > limit || slip.test(text) ? [`"${text}"`] : [],
  );
  const names = [...places, ...regions].map(({ name }) => name);
  return new Set(names).size < names.length ? [...faults, 'a name is used twice'] : faults;
}

/** What must hold of every kind of map. */
export function describeEveryKind(kind, maps) {
  const { version } = maps[0].spec;
  const { traits } = versionOf({ kind, version });

  describe(
    `${kind} v${version}, over ${maps.length} seeds`,
    { timeout: 120_000 + 2000 * SEEDS },
    () => {
      it('has a quest that can be finished, in which every gate shuts something off', () => {
        expectNone(maps, questFaults);
      });

      it('numbers its places in order, and has one centrepiece', () => {
        expectNone(
          maps,
          ({ places }) =>
            places.length > MOST_PLACES || places.some(({ id }, index) => id !== `p${index + 1}`),
        );
        expectNone(
          maps,
          ({ places }) => places.filter(({ centrepiece }) => centrepiece).length !== 1,
        );
      });

      it('has longer missions when harder, and keeps danger within the budget', () => {
        const meanObjectives = (level) => {
          const some = maps.filter(({ difficulty }) => difficulty === level);
          return (
            some.flatMap(({ places }) => places.filter(({ objective }) => objective)).length /
            some.length
          );
        };
        expect(meanObjectives('normal')).toBeGreaterThan(meanObjectives('easy'));
        expect(meanObjectives('hard')).toBeGreaterThan(meanObjectives('normal'));
        expectNone(maps, ({ places, difficulty }) => {
          const danger = places.reduce((sum, { content }) => sum + DANGER[content], 0);
          const [least, most] = DANGER_BUDGET[difficulty].map((share) => share * places.length);
          return !(danger >= least && danger <= most);
        });
      });

      it('is worded within the limits, under titles that differ', () => {
        expectNone(maps, wordFaults);
        expect(new Set(maps.map(({ title }) => title)).size).toBeGreaterThanOrEqual(
          0.97 * maps.length,
        );
      });

      it('labels every place and gate, clear of other text, the pictures, the passages and the frame', () => {
        expectNone(
          maps.slice(0, IN_FULL ? SEEDS / 2 : 3).map(({ spec }) => generateMap(spec)),
          (map) => labelFaults(map, STYLES[Number(map.spec.seed) % STYLES.length]),
        );
      });

      it('draws in every style, and for players, with no number missing', { tags: 'slow' }, () => {
        for (const { spec } of maps.slice(0, scaled(2))) {
          const map = generateMap(spec);
          const svgs = [
            ...STYLES.map((style) => drawSvg(map, { style })),
            drawSvg(map, { players: true }),
          ];
          expect(new Set(svgs).size).toBe(svgs.length);
          for (const svg of svgs) expect(lostNumberIn(svg)).toBeUndefined();
        }
      });

      it('comes again from its spec, from its whole theme, and when explained', () => {
        for (const json of maps.slice(0, scaled(7))) {
          const { spec, theme } = json;
          const { map, stages } = explainMap(spec);
          expect(mapToJson(map)).toEqual(json);
          expect(stages.length).toBeGreaterThanOrEqual(4);
          expect({ ...mapToJson(generateMap({ ...spec, theme })), spec }).toEqual(json);
        }
      });

      // Only a kind that another leads into has a title before it is built.
      const { title: titleOf } = planOf(kind, version);
      if (titleOf)
        it('has the title that its plan foretells', () => {
          expectNone(
            maps,
            ({ spec, theme, title }) => titleOf(theme, streamOf(spec).fork('words')) !== title,
          );
        });

      it('gives a valid map at any size, even in a theme that makes no sense', async () => {
        const side = fc.oneof(fc.integer({ min: 40, max: 130 }), fc.constantFrom(40, 40, 40, 400));
        const values = Object.entries(traits).map(([trait, all]) => [
          trait,
          fc.constantFrom(...all),
        ]);
        const options = fc.record({
          seed: fc.nat(),
          size: fc.tuple(side, side).map((sides) => sides.join('x')),
          difficulty: fc.constantFrom(...DIFFICULTIES),
          theme: fc.option(fc.record(Object.fromEntries(values))),
        });
        const property = fc.property(options, (chosen) => {
          const json = mapToJson(generateMap({ kind, version, ...chosen }));
          expect(`${json.width}x${json.height}`).toBe(chosen.size);
          expect([...questFaults(json), ...wordFaults(json)]).toEqual([]);
        });
        await fc.assert(property, {
          seed: 2,
          numRuns: scaled(2) + Math.ceil(maps.length / 20),
          endOnFailure: true,
        });
      });
    },
  );
}
