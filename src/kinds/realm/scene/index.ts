import { drawGlows } from '../../../draw/glow.ts';
import type { Painter, Painting } from '../../../draw/painter.ts';
import { drawPatina } from '../../../draw/patina.ts';
import { boxAround, grown, overlaps, type Box } from '../../../geometry/box.ts';
import { TILE } from '../../../map/tiles.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { capitalise } from '../../../words/english.ts';
import { COVER, type RealmMap, type Sight } from '../map.ts';
import { maskOf, type RealmCanvas } from './canvas.ts';
import { drawGround } from './ground.ts';
import { drawLandforms, drawTrees, type Clearance } from './growth.ts';
import { drawHachures } from './hachures.ts';
import { drawMountains } from './mountains.ts';
import { realmPalette } from './palette.ts';
import { peakDefs } from './peak.ts';
import { drawPassage, drawPlace, drawSights } from './places.ts';
import { drawLava } from './rivers.ts';
import { drawRoads } from './roads.ts';
import { drawFields, drawGroundMarks } from './tillage.ts';
import { drawWaters } from './waters.ts';

/** The cost of hiding one cell. */
const HIDING = { road: 0.9, river: 0.35, shore: 0.25, mountains: 0.5 };
const OUTLINES = {
  island: 'island',
  archipelago: 'isles',
  coast: 'coast',
  'inland-sea': 'shores',
  valley: 'vale',
};

export const realmPainter: Painter<RealmMap> = {
  palette: realmPalette,
  subtitle: ({ theme }) =>
    `${capitalise(theme.biome)} ${OUTLINES[theme.outline]}, in ${theme.season}`,
  scale: () => ({ length: 1, unit: 'miles' }),
  paint,
};

function paint(canvas: RealmCanvas): Painting {
  const { map, style, random } = canvas;

  const hamlets = new Stamps(style.lamplit, random.fork('hamlets'));
  const places = map.places.map((place) => drawPlace(canvas, place));
  const gates = map.passages.flatMap((passage) => drawPassage(canvas, passage));
  const sights = drawSights(canvas, hamlets);
  return {
    pictures: places.map(({ box }) => box),
    sights: [...gates, ...sights].flatMap(({ box }) => (box ? grown(box, -3 * map.grain) : [])),
    busy: busyOf(canvas),
    riverWidth: 1.1 * map.grain,
    compass: maskOf(canvas, COVER.sea),
    svg: (lettered) =>
      hamlets.defs() +
      drawLand(
        canvas,
        [
          ...places,
          ...gates,
          ...sights.filter((_, index) => !isHidden(map.sights[index], lettered)),
        ],
        lettered,
      ),
  };
}

/** A hamlet gives way to a name. */
function isHidden({ type, at }: Sight, lettered: readonly Box[]): boolean {
  return type === 'hamlet' && lettered.some((box) => overlaps(box, boxAround(inUnits(at), CELL)));
}

function busyOf({ map: { cover, tiles } }: RealmCanvas): Float32Array {
  return Float32Array.from(cover, (kind, cell) => {
    if (tiles[cell] === TILE.road || tiles[cell] === TILE.bridge) return HIDING.road;
    if (kind === COVER.river || kind === COVER.mountains)
      return kind === COVER.river ? HIDING.river : HIDING.mountains;
    return kind < COVER.river !== cover[cell - 1] < COVER.river ? HIDING.shore : 0;
  });
}

/** 1 on the cells that nothing may stand in front of: water, roads, and whatever is built. */
function keptInViewOf({ map, grid }: RealmCanvas, built: readonly Figure[]): Uint8Array {
  const { cover, tiles, grain } = map;
  const kept = grid.mask(
    (cell) => cover[cell] <= COVER.river || cover[cell] === COVER.lava || tiles[cell] === TILE.road,
  );
  for (const { box } of built) {
    if (!box) continue;
    // Its heart alone, so that mountains close in on a fort and trees on a town.
    const { left, top, right, bottom } = grown(
      box,
      -0.2 * Math.min(box.right - box.left, 1.5 * (box.bottom - box.top)),
    );
    grid.every(
      left / CELL,
      (0.65 * top + 0.35 * bottom) / CELL,
      right / CELL,
      (bottom + 5 * grain) / CELL,
      (cell) => (kept[cell] = 1) > 0,
    );
  }
  for (const { type, at } of map.sights)
    if (type === 'hamlet') grid.disc(at, 1.4 * grain, (cell) => (kept[cell] = 1));
  return kept;
}

/** From the ground up. */
function drawLand(canvas: RealmCanvas, built: readonly Figure[], lettered: readonly Box[]): string {
  const { map, grid, style, random } = canvas;
  const stamps = new Stamps(style, random.fork('stamps'));
  const kept = keptInViewOf(canvas, built);
  const isClear: Clearance = ([x, y], half, height, afloat) =>
    (afloat ||
      grid.every(
        (x - half) / CELL,
        (y - height) / CELL,
        (x + half) / CELL,
        y / CELL,
        (cell) => !kept[cell],
      )) &&
    !lettered.some((box) => overlaps(box, boxAround([x, y - height / 2], half, height / 2)));
  const figures = [
    ...drawMountains(canvas, kept),
    ...drawLandforms(canvas, stamps, isClear),
    ...drawTrees(canvas, stamps, isClear),
    ...built,
    ...drawLava(canvas),
  ].sort((a, b) => a.y - b.y);
  const glows = drawGlows(
    canvas,
    built.flatMap(({ lights }) => lights),
  );
  return [
    `<defs>${peakDefs(style, map.theme)}</defs>${stamps.defs()}`,
    drawGround(canvas),
    drawHachures(canvas),
    drawFields(canvas),
    drawGroundMarks(canvas),
    drawWaters(canvas),

    drawRoads(canvas),
    glows.under,
    ...figures.map(({ svg }) => svg),
    drawPatina(canvas, map.theme.ground === 'snow'),
    glows.over,
  ].join('');
}
