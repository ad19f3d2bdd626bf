import { rightOf } from '../../../geometry/dial.ts';
import { clockwise } from '../../../geometry/line.ts';
import { between, heading, moved, smoothstep, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { blurred, CELL } from '../../../scene/field.ts';
import {
  crisp,
  edge,
  outline,
  recess,
  shadow,
  solid,
  streak,
  stroke,
  texture,
  tint,
  variation,
  within,
  type Marks,
} from '../../../scene/marks.ts';
import { darker, lighter, type Tone } from '../../../scene/materials.ts';
import { polygon, polyline, rectangle, segment, type Path } from '../../../scene/path.ts';
import { WEIGHTS } from '../../../scene/pen.ts';
import type { Theme } from '../../../themes/traits.ts';
import { heightsSeen } from '../faces.ts';
import { FACE_ROWS } from '../map.ts';
import type { WildsContext } from './context.ts';

/** A line down a rock face, from its rim by way of two ledges to its foot. */
type Rib = readonly [rim: Point, upper: Point, lower: Point, foot: Point];

interface Jointing {
  /** Units between ribs. */
  facet: number;
  /** Units by which a rib zigzags. */
  rough: number;
  /** The chance that a bedding line crosses a facet. */
  strata: number;
}

const ROCKS: Record<Theme['cliffs'], Jointing> = {
  earth: { facet: 9, rough: 2, strata: 0.25 },
  chalk: { facet: 8, rough: 1.3, strata: 0.1 },
  granite: { facet: 11, rough: 2.8, strata: 0.3 },
  sandstone: { facet: 10, rough: 1.4, strata: 0.9 },
  basalt: { facet: 6.5, rough: 0.5, strata: 0.3 },
  ice: { facet: 10, rough: 1.8, strata: 0 },
};
const FACE = FACE_ROWS * CELL;
/** Units by which the foot stands out from the rim, so that east and west faces show too. */
const FLARE = [5, 10] as const;

const SHADOW_CAST: Point = [24, 10];

/**
 * Every drop in the land, lowest first, as a face of lit and shaded facets. `sunken` is what stands
 * in the pits: it shares their gloom, and their near rims hide it.
 */
export function drawCliffs(context: WildsContext, sunken: Marks): Marks {
  const { map, grid, sampling, random } = context;
  const seen = heightsSeen(grid, map.level);
  const rock = ROCKS[map.theme.cliffs];
  return [-1, 0, 1, 2].map((level) => {
    const top = grid.mask((cell) => seen[cell] >= level * FACE_ROWS);
    if (!top.includes(0) || !top.includes(1)) return [];
    const stream = random.fork(`cliffs${level}`);
    const rims = sampling.outlines(sampling.spread(blurred(grid, top)), 0.54, rock.facet / 2);
    const rings = rims.map((rim) => ribsOf(rim, rock, stream));
    return drawFaces(context, level, rings, level === 0 ? sunken : [], stream);
  });
}

function ribsOf(ring: Point[], { rough }: Jointing, random: Random): Rib[] {
  const ribs: Rib[] = [];
  for (let index = 0; index < ring.length; index += random.pick([1, 2, 2, 3])) {
    const along = heading(ring.at(index - 2) ?? ring[0], ring[(index + 2) % ring.length]);
    const [outX, outY] = rightOf(along);
    const jut = random.spread(2.2);
    const rim: Point = [ring[index][0] + outX * jut, ring[index][1] + outY * jut];
    const flare = random.between(...FLARE);
    // A face that looks away would be unseen, so it is cheated into view as a low, broken lip.
    const drop =
      outY < -0.6
        ? -flare * 0.55
        : FACE * random.between(0.88, 1.1) * smoothstep(-0.7, -0.1, outY) + jut;
    const foot: Point = [rim[0] + outX * flare, rim[1] + drop];
    const ledge = (share: number): Point => {
      const [x, y] = between(rim, foot, share + random.spread(0.06));
      return [x + random.spread(rough), y];
    };
    ribs.push([rim, ledge(0.34), ledge(0.66), foot]);
  }
  return ribs;
}

function dryPitsOf({ map, grid, sampling }: WildsContext): Path {
  const dry = blurred(grid, (cell) => map.level[cell] <= 0 && !map.water[cell]);
  return sampling.outlines(sampling.spread(dry), 0.6, 6).map(polygon);
}

/** Lines that run on down from the foot of each face, and so tell a pit from a plateau. */
function screeOf(rings: readonly Rib[][], random: Random): Path {
  return rings.flatMap((ribs) =>
    ribs.flatMap(([rim, , , foot], index) => {
      const [fall, next] = [heading(rim, foot), ribs[(index + 1) % ribs.length][3]];
      return [0, 1 / 3, 2 / 3].map((share) => {
        const top = between(foot, next, share);
        return segment(top, moved(top, fall, random.between(7, share ? 14 : 26)));
      });
    }),
  );
}

function drawFaces(
  context: WildsContext,
  level: number,
  rings: Rib[][],
  sunken: Marks,
  random: Random,
): Marks {
  const { map, sampling } = context;
  const facets: Record<Tone, Path[]> = { light: [], mid: [], shade: [] };
  const [body, cracks, bedding, lower, cast]: Path[][] = [[], [], [], [], []];
  const thrown = (point: Point): Point => moved(point, SHADOW_CAST, 1);
  const { strata } = ROCKS[map.theme.cliffs];
  for (const ribs of rings) {
    ribs.forEach((rib, index) => {
      const next = ribs[(index + 1) % ribs.length];
      const [dx, dy] = heading(rib[0], next[0]);
      if (dx * SHADOW_CAST[1] - dy * SHADOW_CAST[0] > 0 || dx > 0)
        cast.push(
          polygon(clockwise([rib[0], rib[3], thrown(rib[3]), thrown(next[3]), next[3], next[0]])),
        );

      const facet = polygon(clockwise([...rib, ...next.toReversed()]));
      const toLight = (dx < -0.5 ? dy - 0.5 : dy) + random.spread(0.55);
      body.push(facet);
      facets[toLight > 0.28 ? 'light' : toLight < -0.25 ? 'shade' : 'mid'].push(facet);
      lower.push(polygon([rib[2], rib[3], next[3], next[2]]));
      if (random.chance(0.75))
        cracks.push(
          polyline(
            random.chance(0.7) ? rib.slice(0, random.int(2, 4)) : rib.slice(random.int(1, 2)),
          ),
        );
      for (const ledge of [1, 2])
        if (random.chance(strata)) bedding.push(segment(rib[ledge], next[ledge]));
    });
  }

  const rims = rings.map((ribs) => polygon(ribs.map(([rim]) => rim)));
  const sheet = rectangle(...sampling.extent);
  const gloom = level > 0 ? [] : tint(sheet, 'gloom', 0.2);
  const floor: Marks =
    level === 0 ? crisp({ ...streak(rims, 'gloom', 30, 0.04), role: 'recess' }) : [];
  const pits = level === 0 && dryPitsOf(context);
  const face = [
    shadow(cast),
    pits
      ? [
          recess(pits, 'gloom', 0.1),
          within(pits, crisp(texture(screeOf(rings, random), 'gloom', 0.8, 0.3))),
        ]
      : [],
    // The outer edge is drawn first and fat: the facets then cover all of it but the silhouette.
    outline(body, WEIGHTS.fine * 2),
    solid(body, 'rock'),
    solid(facets.light, 'rock', 'light'),
    solid(facets.shade, 'rock', 'shade'),
    tint(lower, 'gloom', 0.26),
    stroke(bedding, darker('rock', 1.5), 0.6, 0.8),
    outline(cracks, 0.6, 0.8),
  ];
  return [
    variation(() => within(rims, crisp(streak(rims, lighter('upland', 1.5), 7, 0.45)))),
    within([sheet, rims], [floor, crisp(face), sunken, gloom]),
    edge(rims, 'outline', 1.2),
  ];
}
