import {
  areaOf,
  chordOf,
  cut,
  encloses,
  extentOf,
  inset,
  longestSide,
  meanOf,
  rectangleAt,
  reversed,
  sidesOf,
} from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { PropType } from '../../../map/props.ts';
import type { Random } from '../../../random/random.ts';
import type { Plot } from '../map.ts';
import { isBarren, isVacant, type Draft, type DraftWard } from './draft.ts';
import { addFixture, plant, scatterIn } from './planting.ts';
import { shoreAt } from './terrain.ts';

/** Square cells over which a field is ploughed as two furlongs. */
const LARGEST_FURLONG = 150;

/** Ploughs, plants and grazes the wards outside the town. */
export function farmCountry(draft: Draft, random: Random): void {
  const wards = draft.wards.filter(({ urban, block }) => !urban && block.length > 0);
  for (const ward of wards) {
    if (ward.use === 'fields') plough(draft, ward.block, random);
    if (ward.use === 'orchard') plantOrchard(draft, ward.block, random);
    if (ward.use === 'pasture') graze(draft, ward, random);
  }
  for (const ward of wards) {
    if (ward.use === 'wood') {
      for (const at of scatterIn(
        ward.outline,
        draft.theme.trees === 'cactus' ? 5 : isBarren(draft.theme) ? 3.6 : 2.6,
        random,
      )) {
        const strayed: Point = [at[0] + random.spread(1), at[1] + random.spread(1)];
        plant(draft, 'tree', strayed, random.between(1.4, 2.1));
      }
    } else if (ward.use === 'waste') leaveWild(draft, ward, random);
    else plantHedge(draft, ward, random);
  }
  if (draft.theme.temperature === 'freezing' || draft.theme.water === 'coast') return;
  for (const [x, y] of draft.terrain.waters.flatMap(({ outline }) => outline)) {
    const rural = wards.some(({ outline }) => encloses(outline, [x, y]));
    const bridged = draft.decks.some(({ from }) => distance(from, [x, y]) < 10);
    if (random.chance(0.16) && rural && !bridged)
      draft.props.push({ type: 'reeds', x, y, size: 0.8 });
  }
}

function plough(draft: Draft, ring: readonly Point[], random: Random): void {
  const along = heading(...longestSide(ring));
  if (areaOf(ring) > LARGEST_FURLONG) {
    const middle = moved(meanOf(ring), along, random.spread(2));
    for (const way of [along, reversed(along)])
      plough(draft, cut(ring, moved(middle, way, 0.3), way), random);
    return;
  }
  const { theme } = draft;
  const mild = theme.temperature !== 'cold' && theme.temperature !== 'freezing';
  const type = mild && random.chance(theme.form === 'hill-town' ? 0.4 : 0.08) ? 'vines' : 'strip';
  const run = random.chance(0.7) ? along : rightOf(along);
  const across = rightOf(run);
  const [first, last] = extentOf(ring, [0, 0], across);
  const count = Math.max(1, Math.round((last - first) / random.between(2, 3)));
  const width = (last - first) / count;
  for (let index = 0; index < count; index++) {
    const edge = moved([0, 0], across, first + index * width);
    const band = cut(cut(ring, edge, across), moved(edge, across, width), reversed(across));
    addStrip(draft, type, band, run, random);
  }
}

/** Tills the longest free stretch of a band. */
function addStrip(
  draft: Draft,
  type: Plot['type'],
  band: Point[],
  run: Point,
  random: Random,
): void {
  if (band.length === 0) return;
  const back = reversed(run);
  const [first, last] = extentOf(band, [0, 0], run);
  const slice = (from: number, to: number): Point[] =>
    cut(cut(band, moved([0, 0], run, from), run), moved([0, 0], run, to), back);
  const isFree = (ring: Point[]): boolean => ring.length > 0 && isVacant(draft, ring, -0.15);
  let outline = band;
  if (!isFree(band)) {
    let [best, start] = [[0, 0], first];
    for (let at = first; at < last; at += 1.2) {
      if (!isFree(slice(at, at + 1.2))) start = at + 1.2;
      else if (at + 1.2 - start > best[1] - best[0]) best = [start, at + 1.2];
    }
    outline = slice(best[0], best[1]);
  }
  if (areaOf(outline) < 5) return;
  draft.plots.push({ type, outline, rows: run });
  if (type === 'strip' && draft.theme.season !== 'spring' && random.chance(0.07))
    addFixture(draft, 'haystack', meanOf(outline), 0.7);
  draft.occupied.add(outline, -0.3);
}

export function plantOrchard(draft: Draft, ring: readonly Point[], random: Random): void {
  const rows = heading(...longestSide(ring));
  const inner = inset(ring, () => 1);
  if (inner.length === 0) return;
  const [first, last] = extentOf(inner, [0, 0], rightOf(rows));
  for (let at = first + 0.3; at < last; at += 3) {
    const row = chordOf(inner, moved([0, 0], rightOf(rows), at), rows);
    for (const spot of row && distance(...row) > 2 ? resampled(row, 2.8) : [])
      plant(draft, 'garden-tree', spot, random.between(0.95, 1.1));
  }
  if (!isBarren(draft.theme) && ring.every((corner) => shoreAt(draft.terrain, corner) > 0))
    draft.plots.push({ type: 'orchard', outline: [...ring], rows });
}

function graze(draft: Draft, { block, centre }: DraftWard, random: Random): void {
  const rows = heading(...longestSide(block));
  const corner = moved(moved(centre, rows, -4), rightOf(rows), -3);
  const pens = [inset(block, () => 0.6), inset(block, () => 2), rectangleAt(corner, rows, 8, 6)];
  const outline = pens.find((pen) => areaOf(pen) > 40 && isVacant(draft, pen));
  if (outline) draft.plots.push({ type: 'paddock', outline, rows });
  const spots = scatterIn(
    inset(outline ?? block, () => 2.4),
    3,
    random,
  );
  for (const at of [centre, ...spots].slice(0, 4)) plant(draft, 'herd', at, 2.8, 1.9);
  if (outline) draft.occupied.add(outline);
}

function plantHedge(draft: Draft, { outline }: DraftWard, random: Random): void {
  if (draft.theme.trees === 'none') return;
  for (const side of sidesOf(outline).filter(() => random.chance(0.38))) {
    for (const at of resampled(side, 1.3)) {
      if (!draft.reserved.allows([at], 0.8) || shoreAt(draft.terrain, at) < 1) continue;
      const tall = random.chance(0.2);
      const size = tall ? random.between(1.1, 1.6) : random.between(0.6, 0.85);
      if (random.chance(isBarren(draft.theme) ? 0.3 : 0.85))
        plant(draft, tall ? 'tree' : 'bush', at, size, 0);
    }
  }
}

function leaveWild(draft: Draft, { outline, centre }: DraftWard, random: Random): void {
  const { ground, biome, trees } = draft.theme;
  const craggy = ['badlands', 'volcanic', 'polar'].includes(biome);
  const landform: PropType = ground === 'sand' ? 'dune' : craggy ? 'spire' : 'hill';
  const mountainous = ['highland', 'polar', 'volcanic', 'tundra'].includes(biome);
  if (mountainous && draft.site.outness(centre) > 1.3 && random.chance(0.6)) {
    const smoking = biome === 'volcanic' && !draft.props.some(({ type }) => type === 'volcano');
    const size = draft.terrain.spacing * random.between(0.42, 0.6) * (smoking ? 1.3 : 1);
    const summit: Point = [centre[0], centre[1] - size];
    const fits = summit[1] > size * 0.5 && isVacant(draft, [summit], size * 0.6);
    // A tree just behind a peak would seem to grow from its tip.
    if (fits && plant(draft, smoking ? 'volcano' : 'peak', centre, size, size * 0.7))
      draft.occupied.add([summit], size * 0.6);
  }
  for (const at of [centre, ...scatterIn(outline, 7, random)]) {
    const size = landform === 'spire' ? random.between(2.2, 4.4) : random.between(4, 6.5);
    if (random.chance(landform === 'dune' ? 0.6 : 0.25))
      plant(draft, landform, at, size, size * 0.75);
  }
  for (const at of scatterIn(outline, 3.6, random).filter(() =>
    random.chance(trees === 'none' ? 0.12 : 0.3),
  )) {
    const type = trees === 'none' ? 'boulder' : random.pick(['tree', 'bush', 'boulder'] as const);
    plant(draft, type, at, type === 'tree' ? random.between(1.2, 1.7) : random.between(0.5, 0.95));
  }
}
