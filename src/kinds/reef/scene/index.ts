import type { Canvas } from '../../../draw/canvas.ts';
import { drawGlows } from '../../../draw/glow.ts';
import type { Painter, Painting } from '../../../draw/painter.ts';
import { drawPatina } from '../../../draw/patina.ts';
import { alongCurve } from '../../../geometry/bezier.ts';
import { boxAround, grown, union, type Box } from '../../../geometry/box.ts';
import { between } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { drawProps } from '../../../symbols/props/index.ts';
import type { ReefMap } from '../map.ts';
import { chartOf, reefCanvasOf, type ChartCanvas, type ReefCanvas } from './chart.ts';
import { drawPlace, drawSighting } from './figures.ts';
import { drawGate } from './gates.ts';
import { drawLand } from './land.ts';
import { drawLava } from './lava.ts';
import { reefPalette } from './palette.ts';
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
const HIDING = { course: 2.2, reef: 0.1, land: 0.12 };

export const reefPainter: Painter<ReefMap> = {
  palette: reefPalette,
  subtitle: ({ theme }) => `${WATERS[theme.waters]}, sounded in fathoms`,
  scale: () => ({ length: 0.5, unit: 'cables' }),
  paint,
};

function paint(canvas: Canvas<ReefMap>): Painting {
  const chart = reefCanvasOf(canvas);
  const { map, k, leeward } = chart;
  const props = drawProps(canvas, map.props, map.theme, leeward);
  const places = map.places.map((place) => drawPlace(chart, place));
  const gates = map.gates.map((gate) => drawGate(chart, gate));
  const sightings = map.sightings.map((sighting, index) => drawSighting(chart, sighting, index));
  const rose = drawRose(chart);

  const volcanoes = props.figures.filter((_, index) => map.props[index].type === 'volcano');

  const pictures = places.map(([picture, extra], index) =>
    map.places[index].role === 'goal' ? union([picture.box, extra.box]) : picture.box,
  );
  const sights = [
    ...[rose, ...sightings, ...volcanoes].flatMap(({ box }) => box ?? []),
    ...gates.map(({ box }) => grown(box, -6 * k)),
    ...map.places.map((place) => anchorBox(chart, place)),
    // The head of the jetty.
    boxAround(
      inUnits(between(map.places[0].stand, [map.places[0].x, map.places[0].y], 0.75)),
      12 * k,
    ),
  ];
  const figures = [
    ...props.figures,
    ...places.flat(),
    ...gates,
    ...sightings,
    ...drawLava(chart),
    // The rose is printed on the chart, so no tree stands in front of it.
    { ...rose, y: Infinity },
  ].sort((a, b) => (a.y === b.y ? 0 : a.y - b.y));
  const glows = drawGlows(
    canvas,
    figures.flatMap(({ lights }) => lights),
  );
  return {
    pictures,
    sights,
    busy: busyOf(chart),
    compass: 'drawn',
    svg: (lettered) =>
      [
        props.defs,
        drawWaters(chartOf(chart), lettered),

        drawSoundings(chart, [...lettered, ...pictures, ...sights]),
        drawCourse(chart),
        props.shadows,
        glows.under,
        ...figures.map(({ svg }) => svg),
        drawAnchors(chart),
        drawPatina(canvas, true),
        glows.over,
      ].join(''),
  };
}

/** All that lies flat, from the sea bed up. */
function drawWaters(chart: ChartCanvas, lettered: readonly Box[]): string {
  const soundings = chart.map.soundings.map((sounding) => soundingBox(chart, sounding));
  return [
    drawSea(chart),
    drawRhumbs(chart),
    drawWaves(chart, [...lettered, ...soundings]),
    drawSurf(chart),
    drawReefs(chart),
    drawLand(chart),
  ].join('');
}

function busyOf({ map, grid }: ReefCanvas): Float32Array {
  const busy = Float32Array.from(map.depths, (feet, cell) =>
    feet < 0 ? HIDING.land : map.walkable[cell] ? 0 : HIDING.reef,
  );
  for (const { curve } of map.course)
    for (const point of alongCurve(curve, 0.5)) busy[grid.cellAt(...point)] = HIDING.course;
  return busy;
}
