import type { Point } from '../geometry/point.ts';
import type { Prop, PropType } from '../map/types.ts';
import { boxAround, overlaps } from './box.ts';
import type { Canvas } from './canvas.ts';
import { CELL } from './field.ts';
import type { Figure } from './figure.ts';
import { drawGlows } from './glow.ts';
import { layOutLabels, type Label } from './lettering/labels.ts';
import type { Box } from './pen.ts';
import { drawPlaces } from './places.ts';
import { drawProps, type Props } from './props/index.ts';
import { compassAtSea, SEA_COMPASS } from './sheet/compass.ts';
import type { Layout } from './sheet/layout.ts';
import { drawCliffs } from './terrain/cliffs.ts';
import { drawCrossings } from './terrain/crossings.ts';
import { drawGround } from './terrain/ground.ts';
import { drawPatina } from './terrain/patina.ts';
import { drawRoads } from './terrain/roads.ts';
import { shoresOf } from './terrain/shores.ts';
import { drawTexture } from './terrain/texture.ts';
import { drawWater } from './terrain/water.ts';
import { drawWaterfalls } from './terrain/waterfalls.ts';

/** What stands on the map and where the lettering goes: all that must not collide. */
export interface Composition {
  props: Props;
  places: Figure[];
  /** The places' boxes, in sheet units. */
  pictures: Box[];
  labels: Label[];
  compass?: Point;
}

const KEPT_IN_VIEW: readonly PropType[] = ['ship', 'serpent', 'volcano'];

export function compose(canvas: Canvas, layout: Layout): Composition {
  const onSheet = (box: Box): Box => {
    const [[left, top], [right, bottom]] = [
      layout.onSheet([box.left / CELL, box.top / CELL]),
      layout.onSheet([box.right / CELL, box.bottom / CELL]),
    ];
    return { left, top, right, bottom };
  };
  const props = drawProps(canvas);
  const places = drawPlaces(canvas);
  const pictures = places.map(({ box }) => onSheet(box));
  const sights = props.figures.flatMap(({ type, box }) =>
    box && KEPT_IN_VIEW.includes(type) ? [onSheet(box)] : [],
  );
  const compass = compassAtSea(canvas, layout, [...pictures, ...sights]);
  if (compass) sights.push(boxAround(compass, SEA_COMPASS + 16));
  const labels = layOutLabels(canvas, layout, pictures, sights);

  const lettered = [...sights, ...labels.flatMap(({ boxes }) => boxes)];
  const inTheWay = ({ x, y, size }: Prop): boolean =>
    lettered.some((box) => overlaps(box, boxAround(layout.onSheet([x, y]), size * layout.cell)));
  props.figures = props.figures.filter(
    (_, index) => canvas.map.props[index].type !== 'floe' || !inTheWay(canvas.map.props[index]),
  );
  return { props, places, pictures, compass, labels };
}

/** The map itself, in drawing units, from the ground up. */
export function drawLand(canvas: Canvas, { props, places }: Composition): string {
  const shores = shoresOf(canvas);
  const figures = [...props.figures, ...places].sort((a, b) => (a.y === b.y ? 0 : a.y - b.y));
  const drawn = (some: Figure[]): string => some.map(({ svg }) => svg).join('');
  const glows = drawGlows(
    canvas,
    figures.flatMap(({ lights }) => lights),
  );
  return [
    drawGround(canvas, shores),
    drawTexture(canvas),
    drawWater(canvas, shores),
    drawCliffs(canvas, drawn(figures.filter(({ sunken }) => sunken))),
    drawWaterfalls(canvas),
    drawRoads(canvas),
    drawCrossings(canvas),
    props.shadows,
    glows.under,
    drawn(figures.filter(({ sunken }) => !sunken)),
    drawPatina(canvas),
    glows.over,
  ].join('');
}
