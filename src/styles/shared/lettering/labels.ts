import { TILE } from '../../../map/tiles.ts';
import type { Region } from '../../../map/types.ts';
import { centreOf } from '../../../geometry/box.ts';
import type { Canvas } from '../../../draw/canvas.ts';
import { blend, lit, shaded } from '../colour.ts';
import { stroked } from '../../../draw/markup.ts';
import type { Painting } from '../../../draw/painter.ts';
import { curve, round } from '../../../scene/path.ts';
import { drawBadge, drawGateTag } from './badges.ts';
import type { Candidate } from './candidates.ts';
import type { Label } from './composition.ts';

export function drawLabels(
  canvas: Canvas,
  labels: readonly Label[],
  { lettering }: Painting,
): string {
  const { map, style, secrets, typecase } = canvas;
  const { colour, halo: backing } = lettering ?? { colour: style.lettering, halo: style.paper };
  const halo = {
    colour: backing,
    width: style.coloured ? 0.27 : 0.42,
    opacity: style.coloured ? 0.92 : 1,
  };
  const numberOf = (id: string): number => map.places.findIndex((place) => place.id === id) + 1;
  // Regions first, so that their mist dims no other name.
  return labels
    .toSorted((a, b) => Number('region' in b) - Number('region' in a))
    .map((label) => {
      if ('region' in label) return drawRegionName(canvas, label, label.region);
      if ('gate' in label) {
        const { gate, boxes } = label;
        const needs = gate.needs.map(numberOf);
        return drawGateTag(style, typecase, map.gates.indexOf(gate), needs, boxes[0]);
      }
      // A gap in the numbers would tell the players that there is a secret.
      const badge =
        secrets && label.badge
          ? drawBadge(style, typecase, numberOf(label.place.id), label.badge)
          : '';
      return typecase.print(label.letters(), colour, halo) + badge;
    })
    .join('');
}

function drawRegionName(
  { map, grid, style, typecase }: Canvas,
  label: Candidate,
  { type, spine }: Region,
): string {
  const [letters, boxes] = [label.letters(), label.boxes];
  const { palette, coloured, dark } = style;
  const paper = coloured && !dark ? blend(style.paper, lit(palette.meadow, 2), 0.5) : style.paper;
  const tile = map.tiles[grid.cellAt(...spine[spine.length >> 1])];
  if (
    coloured &&
    (type === 'sea' || (type === 'lake' && tile !== TILE.ice && tile !== TILE.lava))
  ) {
    return typecase.print(letters, dark ? '#dbe7fb' : '#fdf8e6', {
      colour: style.seen(shaded(palette.deeps, 0.6)),
      width: 0.2,
      opacity: type === 'lake' ? 0.9 : 0.7,
    });
  }
  // A wisp of mist quiets the trees and rocks behind spaced letters.
  const mist = [1.55, 1.3, 1.1, 0.9, 0.7].map((ems) =>
    stroked(curve(boxes.map(centreOf)), paper, round(ems * letters[0].size), coloured ? 0.28 : 1),
  );
  const watery = (type === 'river' || type === 'lake') && tile !== TILE.lava;
  const colour =
    !coloured || dark ? style.lettering : shaded(watery ? palette.deeps : palette.border, 1.1);
  return (
    mist.join('') +
    typecase.print(letters, colour, { colour: paper, width: 0.16, opacity: coloured ? 0.6 : 1 })
  );
}
