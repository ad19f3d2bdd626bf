import { alongCurve } from '../../../geometry/bezier.ts';
import { between, type Point } from '../../../geometry/point.ts';
import { components } from '../../../grid/search.ts';
import { FEET_IN_A_FATHOM, type Chart, type Guard, type Leg } from '../map.ts';
import { amount, amounts, prose, tally, type Legend, type Stage } from '../../../map/stages.ts';
import { TILE } from '../../../map/tiles.ts';
import type { ReefTheme } from '../themes.ts';
import type { Draft } from './draft.ts';
import { anchorageOf } from './sites.ts';
import type { Islands } from './islands.ts';
import type { Pass } from './passes.ts';

const REEFS: Record<ReefTheme['waters'], { name: string; growth: string }> = {
  tropical: { name: 'Coral reef', growth: 'Coral grows' },
  volcanic: { name: 'Reef', growth: 'Reefs build up' },
  kelp: { name: 'Reef of rock and kelp', growth: 'Reefs of rock and kelp build up' },
  ice: { name: 'Ice-packed reef', growth: 'Reefs packed with ice build up' },
};
const GUARDS: Partial<Record<Guard, string>> = {
  boom: 'chain boom',
  fort: 'fort',
  whirlpool: 'whirlpool',
  guardian: 'guardian',
};

export function islandsStage({ grid, land, barriers, shoals }: Islands): Stage {
  const islands = components(grid, (cell) => land[cell] === 1).length;
  return {
    title: 'Land and sea',
    text: prose(
      islands > 0
        ? `It starts as open sea, with ${amount(islands, 'piece')} of land.`
        : 'It starts as open sea.',
      'Lines are drawn where reefs will grow. One of them rings the spot where the treasure will lie.',
    ),
    tiles: land.map((dry) => (dry ? TILE.ground : TILE.deeps)),
    barriers,
    guides: shoals,
    legend: {
      tiles: { deeps: 'Sea', ground: 'Land' },
      barriers: 'Line of a solid reef',
      guides: 'Line of a broken reef',
    },
  };
}

export function reefsStage(draft: Draft, previous: Stage): Stage {
  const picture = pictureOf(draft);
  return {
    title: 'Reefs',
    text: prose(
      `${REEFS[draft.theme.waters].growth} at random, but most thickly along those lines and near any shore.`,
      hasGainedLand(picture, previous) && 'The highest parts break the surface as new land.',
    ),
    method: 'gradient noise, cut off at a threshold',
    ...picture,
  };
}

export function passesStage(draft: Draft, passes: readonly Pass[]): Stage {
  const guards = passes.map(({ guard }) => guard);
  const barred = amounts(tally(guards, GUARDS));
  const piloted = guards.includes('pilot');
  return {
    title: passes.length === 1 ? 'A way in' : 'Ways in',
    text: prose(
      `The reefs have walled off the treasure, so ${amount(passes.length, 'guarded gap')} ${passes.length === 1 ? 'is' : 'are'} cut for a ship to reach it.`,
      barred && `She will have to get past ${barred}${piloted ? ', and find a pilot' : ''}.`,
      !barred && 'She will need a pilot to get through.',
    ),
    ...pictureOf(draft),
    gates: passes.map(({ jambs }) => between(...jambs, 0.5)),
  };
}

export function anchoragesStage(draft: Draft, places: Chart['places'], previous: Stage): Stage {
  const picture = pictureOf(draft);
  return {
    title: 'Places to anchor',
    text: prose(
      `${amount(places.length, 'place')} are spread over the map, each with room for a ship to anchor.`,
      hasGainedLand(picture, previous) && 'New land is raised where one needs it to stand on.',
    ),
    ...picture,
    dots: places.map(anchorageOf),
    gates: previous.gates,
  };
}

export function depthsStage(draft: Draft, depths: Int16Array): Stage {
  const deepest = Math.round(
    depths.reduce((most, feet) => Math.max(most, feet)) / FEET_IN_A_FATHOM,
  );
  return {
    title: 'The sea bed',
    text: `The sea is given its depth: shallow beside reefs and shores, and deeper away from them. The deepest spot is ${deepest} fathoms down, or about ${deepest * FEET_IN_A_FATHOM} feet.`,
    ...pictureOf(draft),
    field: Float32Array.from(depths, (feet) => -Math.sqrt(Math.max(0, feet))),
    shaded: 'deeps',
  };
}

export function courseStage(
  draft: Draft,
  course: readonly Leg[],
  places: Chart['places'],
  passes: readonly Pass[],
): Stage {
  const tacks = course.reduce((sum, leg) => sum + leg.tacks, 0);
  return {
    title: 'The course',
    text: prose(
      `A ship’s course is plotted to the treasure in ${amount(course.length, 'leg')}, with the wind from the ${draft.theme.wind}.`,
      tacks > 0
        ? `She cannot sail straight into it, so she zigzags, with ${amount(tacks, 'turn')}.`
        : 'She never has to zigzag against it.',
    ),
    method: 'Bézier curves',
    ...pictureOf(draft),
    lines: course.map(({ curve }) => alongCurve(curve, 0.5)),
    dots: places.map(anchorageOf),
    gates: passes.map(({ jambs }): Point => between(...jambs, 0.5)),
  };
}

function pictureOf({ land, reef, theme }: Draft): { tiles: Uint8Array; legend: Legend } {
  const foul = theme.waters === 'ice' ? 'ice' : 'reef';
  return {
    tiles: land.map((dry, cell) => (dry ? TILE.ground : reef[cell] ? TILE[foul] : TILE.deeps)),
    legend: {
      field: ['Deep water', 'Shallow water'],
      tiles: { deeps: 'Sea', ground: 'Land', [foul]: REEFS[theme.waters].name },
      lines: 'The course',
      dots: 'Place to anchor',
      gates: 'Guarded gap',
    },
  };
}

function hasGainedLand({ tiles }: { tiles: Uint8Array }, previous: Stage): boolean {
  return tiles.some((tile, cell) => tile === TILE.ground && previous.tiles?.[cell] !== tile);
}
