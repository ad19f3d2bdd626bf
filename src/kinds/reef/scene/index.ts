import { alongCurve } from '../../../geometry/bezier.ts';
import { grown, union, type Box } from '../../../geometry/box.ts';
import type { PropType } from '../../../map/props.ts';
import type { Composer, Composition } from '../../../scene/composer.ts';
import { inOrder } from '../../../scene/figure.ts';
import { feature, type Marks } from '../../../scene/marks.ts';
import { inDrifts } from '../../../symbols/props/drifts.ts';
import { drawProps } from '../../../symbols/props/index.ts';
import type { ReefMap } from '../map.ts';
import { chartOf, reefContextOf, type ChartContext, type ReefContext } from './context.ts';
import { drawPlace, drawSighting } from './figures.ts';
import { drawGate } from './gates.ts';
import { drawLand } from './land.ts';
import { drawLava } from './lava.ts';
import { anchorBox, drawAnchors, drawCourse, drawSoundings, soundingBox } from './pilotage.ts';
import { drawReefs } from './reefs.ts';
import { drawRhumbs, drawRose } from './rose.ts';
import { drawSea, drawWaves } from './sea.ts';
import { drawSurf } from './surf.ts';

const WATERS = {
  tropical: 'Coral seas',
  volcanic: 'Volcanic shoals',
  kelp: 'Kelp skerries',
  ice: 'Icy waters',
};
/** The cost of hiding one cell. */
const HIDING = { course: 9, reef: 0.1, land: 0.12 };
const SMALL: readonly PropType[] = ['tree', 'bush', 'boulder'];
/** At their own size, trees stand as tall as the peaks. */
const TREE_SCALE = 0.76;

export const composer: Composer<ReefMap> = {
  setting: ({ theme }) => ({
    ...theme,
    sea: { waters: theme.waters, stormy: theme.weather === 'gale' },
  }),
  subtitle: ({ theme }) => `${WATERS[theme.waters]}, sounded in fathoms`,
  scale: { length: 0.5, unit: 'cables' },
  hasDeeps: true,
  compose: (context) => compose(reefContextOf(context)),
  relief: ({ depths }) => ({ heights: depths.map((feet) => Math.max(0, -feet)), least: 60 }),
  figures: (context) =>
    context.map.places.flatMap((place) => drawPlace(reefContextOf(context), place)),
};

function compose(context: ReefContext): Composition {
  const { map, zoom, leeward } = context;
  const ashore = inDrifts(context, map.props, ({ type }) => SMALL.includes(type)).map((prop) =>
    prop.type === 'tree' ? { ...prop, size: TREE_SCALE * prop.size } : prop,
  );
  const props = drawProps(context, ashore, map.theme, leeward);
  const places = map.places.map((place) => drawPlace(context, place));
  const gates = map.gates.map((gate) => drawGate(context, gate));
  const sightings = map.sightings.map((sighting, index) => drawSighting(context, sighting, index));
  const rose = drawRose(context);

  const volcanoes = props.figures.filter((_, index) => ashore[index].type === 'volcano');

  const pictures = places.map(([picture, extra], index) =>
    map.places[index].role === 'goal' ? union([picture.box, extra.box]) : picture.box,
  );
  const sights = [
    ...[rose, ...sightings, ...volcanoes].flatMap(({ box }) => box ?? []),
    ...gates.map(({ box }) => grown(box, -6 * zoom)),
    ...map.places.map((place) => anchorBox(context, place)),
    // The jetty
    grown(places[0][1].box, -2 * zoom),
  ];
  const figures = [
    ...props.figures,
    ...places.flat(),
    ...gates,
    ...sightings,
    ...drawLava(context),
    // The rose is printed on the chart, so no tree stands in front of it.
    ...(context.view.bare ? [] : [{ ...rose, y: Infinity }]),
    { y: Infinity, marks: drawAnchors(context) },
  ];
  return {
    pictures,
    sights,
    busy: busyOf(context),
    compass: 'drawn',
    land: (lettered) => ({
      ground: [
        drawWaters(chartOf(context), lettered),
        context.view.bare ? [] : drawSoundings(context, [...lettered, ...pictures, ...sights]),
        feature('route', drawCourse(context)),
        props.shadows,
      ],
      ...inOrder(figures),
    }),
  };
}

/** All that lies flat, from the sea bed up. */
function drawWaters(context: ChartContext, lettered: readonly Box[]): Marks {
  const soundings = context.map.soundings.map((sounding) => soundingBox(context, sounding));
  return [
    feature('water', drawSea(context)),
    feature('texture', [
      context.view.bare ? [] : drawRhumbs(context),
      drawWaves(context, [...lettered, ...soundings]),
    ]),
    feature('water', drawSurf(context)),
    feature('reef', drawReefs(context)),
    drawLand(context),
  ];
}

function busyOf({ map, grid }: ReefContext): Float32Array {
  const busy = Float32Array.from(map.depths, (feet, cell) =>
    feet < 0 ? HIDING.land : map.walkable[cell] ? 0 : HIDING.reef,
  );
  for (const { curve } of map.course)
    for (const point of alongCurve(curve, 0.5)) busy[grid.cellAt(...point)] = HIDING.course;
  return busy;
}
