import { between, heading, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { standing, type Figure } from '../../../scene/figure.ts';
import { joined, segment } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import { castShadow } from '../../../symbols/kit/forms.ts';
import { hipRoof } from '../../../symbols/kit/houses.ts';
import { arch } from '../../../symbols/kit/outlines.ts';
import { flag } from '../../../symbols/kit/props.ts';
import { squareTower } from '../../../symbols/kit/towers.ts';
import type { Gateway } from '../map.ts';
import { raised, type TownContext } from './context.ts';
import type { TownStamps } from './stamps.ts';

/** True where the arch would be seen edge on, and hidden by its own post. */
export function isSideOn({ from, to }: Gateway): boolean {
  return Math.abs(heading(from, to)[0]) < 0.58;
}

/** One tower over the way, turned enough to show its arch. */
export function drawGateTower(
  { map }: TownContext,
  stamps: TownStamps,
  { type, fabric, from, to, gate }: Gateway,
): Figure {
  const shut = gate !== undefined;
  const [x, y] = inUnits(between(from, to, 0.5));
  const [span, height] = type === 'precinct' ? [23, 28] : [32, 38];
  const figure = stamps.stand(
    `gate-tower-${span}-${fabric}-${shut}`,
    [x, y + span * 0.45],
    (art) => {
      castShadow(art, span * 0.7, height);
      const roofed = shut || map.theme.roofs !== 'flat';
      const material = fabric === 'stone' ? 'stone' : 'wood';
      const { side, end } = squareTower(
        art,
        span,
        height,
        roofed ? 'open' : 'battlement',
        material,
      );
      for (const face of [side, end]) {
        face.shape(arch(0, 0, span * 0.72, height * 0.62), 'stone', 'light');
        face.shape(arch(0, 0, span * 0.58, height * 0.55), shut ? 'cloth' : 'void');
        if (shut)
          face.line(trace`M0 0L0 ${-height * 0.55}M${-span * 0.29} -5L${span * 0.29} -5`, 'fine');
      }
      if (roofed)
        art.outlined(() =>
          hipRoof(art.at(0, -height), span + 4, span * 0.85, shut ? 'cloth' : 'roof', 0.3),
        );
      flag(art.at(0, -height - (roofed ? span * 0.82 : 3)), 9);
    },
    true,
  );
  return { ...figure, y: Math.max(from[1], to[1]) * CELL };
}

/** The arch between two gateposts. One that the quest shuts has its red doors closed. */
export function drawGateway({ type, fabric, from, to, gate }: Gateway): Figure {
  const pen = new Pen();
  const height = type === 'precinct' ? 20 : type === 'town' ? 28 : 22;
  const [left, right] = [from, to].map((post) => raised(inUnits(post), type === 'town' ? -11 : -7));
  const at = (share: number, level: number): Point =>
    raised(between(left, right, share), level * height);
  const archway = trace`M${at(0.24, 0)} ${at(0.24, 0.45)}C${at(0.26, 0.92)} ${at(0.74, 0.92)} ${at(0.76, 0.45)}L${at(0.76, 0)}`;
  const material = fabric === 'stone' ? 'stone' : 'wood';
  if (gate !== undefined) {
    pen.shape(trace`${archway}Z`, 'cloth');
    const bars = [0.12, 0.3, 0.48].map((level) => segment(at(0.24, level), at(0.76, level)));
    pen.line([bars, segment(at(0.5, 0), at(0.5, 0.8))], 'fine');
  }
  pen.shape(
    trace`M${at(0.1, 0)}${joined(archway)}L${at(0.9, 0)} ${at(0.9, 1)} ${at(0.1, 1)}Z`,
    material,
  );
  const lintel = segment(at(0.12, 1), at(0.88, 1));
  if (gate === undefined) pen.rod(lintel, 5.5, material, 'light');
  else pen.rod(lintel, 5.5, 'cloth');
  pen.glow(at(0.5, 0.5), 15);
  return { ...standing(pen, [0, 0], 1, { feature: 'gate' }), y: (left[1] + right[1]) / 2 + 5 };
}
