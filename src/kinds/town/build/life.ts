import { inset, longestSide, rectangleAt } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled, tangentAt } from '../../../geometry/line.ts';
import { heading, moved, type Point } from '../../../geometry/point.ts';
import type { FixtureType } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { plantOrchard } from './country.ts';
import { isBarren, isVacant, isVillage, type Draft, type DraftWard } from './draft.ts';
import { addFixture, plant, scatterIn } from './planting.ts';
import { shoreAt } from './terrain.ts';
import { distanceToAny } from './tools.ts';

/** Cells between street lamps. */
const LAMP_SPACING = 7;

/** Sets out the market, digs the gardens, and puts lamps and people in the streets. */
export function addLife(draft: Draft, random: Random): void {
  if (draft.theme.day === 'fair') pitchFair(draft, random);
  for (const ward of draft.wards.filter(({ urban, block }) => urban && block.length > 0)) {
    if (ward.use === 'market') setOutMarket(draft, ward, random);
    else if (ward.use === 'pool') shadePool(draft, ward, random);
    else if (ward.use === 'gardens' && draft.theme.trees !== 'none' && random.chance(0.6))
      plantOrchard(draft, ward.block, random);
    else fillYards(draft, ward, random);
  }
  lightStreets(draft, random);
}

function setOutMarket(draft: Draft, { block, centre }: DraftWard, random: Random): void {
  const village = isVillage(draft.theme);
  const feature = draft.theme.day === 'fair' ? 'maypole' : village ? 'well' : 'fountain';
  const spots = scatterIn(block, 1, random);
  const southward = ([x, y]: Point): number =>
    Math.abs(x - centre[0]) + Math.abs(y - centre[1] - 4);
  spots
    .toSorted((a, b) => southward(a) - southward(b))
    .some((at) => addFixture(draft, feature, at, 1.3));
  let stalls = village ? 5 : 16;
  for (const at of spots) if (stalls > 0 && addFixture(draft, 'stall', at, 0.95)) stalls--;
  for (const at of spots.slice(0, village ? 25 : 70)) addFixture(draft, 'folk', at, 0.25);
}

/** Tents on the nearest open ground. */
function pitchFair(draft: Draft, random: Random): void {
  const { site, terrain } = draft;
  const greens = draft.wards
    .filter(
      ({ use, centre }) =>
        ['gardens', 'pasture', 'waste', 'fields'].includes(use) &&
        terrain.grid.inset(...centre) > 4,
    )
    .sort((a, b) => site.outness(a.centre) - site.outness(b.centre));
  let tents = 9;
  for (const { outline } of greens) {
    if (tents <= 0) break;
    for (const at of scatterIn(outline, 2, random))
      if (tents > 0 && addFixture(draft, 'tent', at, 1.9)) tents--;
    for (const at of scatterIn(outline, 2.5, random)) addFixture(draft, 'folk', at, 0.25);
  }
}

function shadePool(draft: Draft, { outline }: DraftWard, random: Random): void {
  const { theme, terrain } = draft;
  const treeless = theme.trees === 'none' && theme.form !== 'oasis';
  for (const at of scatterIn(outline, 1.7, random).filter(() => random.chance(0.75))) {
    if (treeless || random.chance(0.2))
      plant(draft, treeless ? 'boulder' : 'bush', at, random.between(0.5, 0.8));
    else plant(draft, 'garden-tree', at, random.between(1.1, 1.7), 0.5);
  }
  if (theme.temperature === 'hot' || theme.temperature === 'scalding' || theme.form !== 'oasis')
    return;
  const warm = scatterIn(outline, 5, random).filter((at) => shoreAt(terrain, at) < -1);
  draft.fixtures.push(...warm.map((at) => ({ type: 'steam' as const, at })));
}

function fillYards(draft: Draft, { use, block }: DraftWard, random: Random): void {
  const { theme } = draft;
  const rows = heading(...longestSide(block));
  const working = use === 'crafts' || use === 'docks';
  const formal = use === 'castle' || use === 'temple';
  const leafy =
    theme.trees === 'none' ? 0 : isVillage(theme) ? 0.16 : isBarren(theme) || formal ? 0.3 : 0.5;
  const spots = scatterIn(
    inset(block, () => 0.5),
    1.7,
    random,
  );
  for (const at of theme.biome === 'polar' || (working && !isVillage(theme)) ? [] : spots) {
    const [length, width] = [random.between(2.6, 4.8), random.between(1.8, 3)];
    const outline = rectangleAt(at, rows, length, width);
    if (!random.chance(formal ? 0.1 : 0.35) || !isVacant(draft, outline, 0.15)) continue;
    draft.plots.push({ type: 'garden', outline, rows });
    draft.occupied.add(outline);
  }
  for (const at of spots) {
    if (working && random.chance(isVillage(theme) ? 0.04 : 0.3))
      addFixture(draft, random.pick<FixtureType>(['cargo', 'cargo', 'cart']), at, 0.7);
    else if (random.chance(leafy)) plant(draft, 'garden-tree', at, random.between(1, 1.5), 0.65);
  }
}

function lightStreets(draft: Draft, random: Random): void {
  const { site, terrain, fixtures, towers, theme } = draft;
  const lit: Point[] = [];
  const posts = towers.map(({ at }) => at);
  const sparseness = isVillage(theme) ? 1.5 : 1;
  for (const { points, width, rank } of draft.streets.filter(
    (street) => street.rank !== 'alley' && street.rank !== 'path',
  )) {
    const line = resampled(points, 1.5);
    line.forEach((point, index) => {
      const out = site.outness(point);
      const aside = rightOf(tangentAt(line, index));
      const kerb = moved(point, aside, (aside[1] > 0 ? -1 : 1) * (width / 2 - 0.25));
      if (
        terrain.grid.inset(...kerb) < 1 ||
        shoreAt(terrain, kerb) < 0 ||
        distanceToAny(kerb, posts) < 2.5
      )
        return;
      if (out < 1.05 && distanceToAny(kerb, lit) > LAMP_SPACING * sparseness) {
        lit.push(kerb);
        fixtures.push({ type: 'lamp', at: kerb });
      } else if (
        theme.day === 'fair' &&
        out < 0.9 &&
        rank !== 'quay' &&
        index % 3 === 1 &&
        Math.abs(aside[0]) > 0.4
      ) {
        fixtures.push({ type: 'bunting', at: point, heading: aside });
      } else if (random.chance((rank === 'lane' ? 0.07 : 0.2) / sparseness / (out < 1 ? 1 : 3))) {
        fixtures.push({ type: 'folk', at: moved(point, aside, random.spread(width / 3)) });
      }
    });
  }
}
