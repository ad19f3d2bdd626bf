import { boxAround, grown, overlaps, type Box } from '../../../geometry/box.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Composer, Composition, Scenery } from '../../../scene/composer.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { inOrder, type Figure } from '../../../scene/figure.ts';
import { crisp, feature } from '../../../scene/marks.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { capitalise } from '../../../words/english.ts';
import { COVER, type RealmMap, type Sight } from '../map.ts';
import { drawBorders } from './borders.ts';
import { everyUnder, maskOf, type RealmContext } from './context.ts';
import { drawGround } from './ground.ts';
import { drawLandforms, drawTrees, type Clearance } from './growth.ts';
import { drawMountains } from './mountains.ts';
import { drawPassage, drawPlaces, drawSights } from './places.ts';
import { drawLava } from './rivers.ts';
import { drawRoads } from './roads.ts';
import { drawFields, drawGroundMarks } from './tillage.ts';
import { drawWaters } from './waters.ts';

/** The cost of hiding one cell. */
const HIDING = { road: 5, river: 0.35, shore: 0.25, mountains: 0.8 };
const OUTLINES = {
  island: 'island',
  archipelago: 'isles',
  coast: 'coast',
  'inland-sea': 'shores',
  valley: 'vale',
};

export const composer: Composer<RealmMap> = {
  setting: ({ theme }) => ({ ...theme, distant: true }),
  subtitle: ({ theme }) =>
    `${capitalise(theme.biome)} ${OUTLINES[theme.outline]}, in ${theme.season}`,
  scale: { length: 1, unit: 'miles' },
  compose,
  relief: ({ heights }) => ({ heights: heights.map((metres) => Math.max(0, metres)), least: 900 }),
  figures: drawPlaces,
};

function compose(context: RealmContext): Composition {
  const { map } = context;
  const places = drawPlaces(context);
  const gates = map.passages.flatMap((passage) => drawPassage(context, passage));
  const sights = drawSights(context);
  const shown = (lettered: readonly Box[]): Figure[] =>
    sights.filter((_, index) => !isHidden(map.sights[index], lettered));
  return {
    pictures: places.map(({ box }) => box),
    sights: [...gates, ...sights].flatMap(({ box }) => (box ? grown(box, -3 * map.grain) : [])),
    busy: busyOf(context),
    riverWidth: 1.1 * map.grain,
    compass: maskOf(context, COVER.sea),
    land: (lettered) => landOf(context, [...places, ...gates, ...shown(lettered)], lettered),
  };
}

/** A hamlet gives way to a name. */
function isHidden({ type, at }: Sight, lettered: readonly Box[]): boolean {
  return type === 'hamlet' && lettered.some((box) => overlaps(box, boxAround(inUnits(at), CELL)));
}

function busyOf({ map: { cover, tiles } }: RealmContext): Float32Array {
  return Float32Array.from(cover, (kind, cell) => {
    if (tiles[cell] === TILE.road || tiles[cell] === TILE.bridge) return HIDING.road;
    if (kind === COVER.river) return HIDING.river;
    if (kind === COVER.mountains) return HIDING.mountains;
    return kind < COVER.river !== cover[cell - 1] < COVER.river ? HIDING.shore : 0;
  });
}

/** 1 on the cells that nothing may stand in front of: water, roads, and whatever is built. */
function keptInViewOf({ map, grid }: RealmContext, built: readonly Figure[]): Uint8Array {
  const { cover, tiles, grain } = map;
  const kept = grid.mask(
    (cell) => cover[cell] <= COVER.river || cover[cell] === COVER.lava || tiles[cell] === TILE.road,
  );
  for (const { box } of built) {
    if (!box) continue;
    // Its heart alone, so that mountains close in on a fort.
    const heart = grown(box, -0.14 * Math.min(box.right - box.left, 1.5 * (box.bottom - box.top)));
    const [top, bottom] = [0.8 * heart.top + 0.2 * heart.bottom, heart.bottom + 5 * grain];
    everyUnder(grid, { ...heart, top, bottom }, (cell) => (kept[cell] = 1) > 0);
  }
  for (const { type, at } of map.sights)
    if (type === 'hamlet') grid.disc(at, 1.4 * grain, (cell) => (kept[cell] = 1));
  return kept;
}

/** From the ground up. */
function landOf(
  context: RealmContext,
  built: readonly Figure[],
  lettered: readonly Box[],
): Scenery {
  const { grid, random } = context;
  const stamps = new Stamps(random.fork('stamps'));
  const kept = keptInViewOf(context, built);
  // Hills and trees stand back from the names, and from all that is built.
  const cleared = [
    ...lettered,
    ...built.flatMap(({ box }) => (box ? grown(box, 3 * context.map.grain) : [])),
  ];
  const isClear: Clearance = ([x, y], half, height, afloat) => {
    const room = { left: x - half, top: y - height, right: x + half, bottom: y };
    const isOpen = afloat || everyUnder(grid, room, (cell) => !kept[cell]);
    return isOpen && !cleared.some((box) => overlaps(box, room));
  };
  const { peaks, foothills } = drawMountains(context, kept);
  const figures = [
    ...peaks,
    ...drawLandforms(context, stamps, isClear),
    ...drawTrees(context, stamps, isClear),
    ...built,
    ...drawLava(context),
    // Most borders follow a range, whose peaks would hide them.
    {
      y: Infinity,
      marks: drawBorders(context, cleared),
    },
  ];
  const ground = [
    feature('ground', [drawGround(context), foothills]),
    feature('farmland', crisp(drawFields(context))),
    feature('texture', drawGroundMarks(context)),
    drawWaters(context),
    feature('route', drawRoads(context)),
  ];
  return {
    ground,
    standing: inOrder(figures).standing,
    lights: built.flatMap(({ lights }) => lights ?? []),
  };
}
