import { distance } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { contentsOf } from '../../../missions/contents.ts';
import type { Random } from '../../../random/random.ts';
import type { Difficulty } from '../../../spec/types.ts';
import type { Unworded } from '../map.ts';
import type { PlaceSite } from './sites.ts';

/** Province by province, outward from the place on its highway; in the last, inward to the goal. */
export function inOrderMet(sites: readonly PlaceSite[]): PlaceSite[] {
  const hubs = sites.filter(({ objective }) => objective?.main);
  const rank = ({ objective, at, province }: PlaceSite): number =>
    objective?.type === 'goal'
      ? Infinity
      : distance(at, hubs[province].at) * (province === hubs.length - 1 ? -1 : 1);
  return sites.toSorted((a, b) => a.province - b.province || rank(a) - rank(b));
}

/** Numbers the sites and fills them. One that the mission has no use for is next to the nearest that it has. */
export function placesOf(
  sites: readonly PlaceSite[],
  difficulty: Difficulty,
  random: Random,
): Unworded['places'] | undefined {
  const parents = sites.map(({ objective, at, province }) =>
    objective
      ? sites.find((other) => other.objective?.id === objective.from)
      : best(sites, (other) =>
          other.objective && other.province === province ? -distance(at, other.at) : -Infinity,
        ),
  );
  const spots = sites.map((site, index) => ({
    objective: site.objective?.type,
    neighbours: sites.flatMap((other, which) =>
      other === parents[index] || parents[which] === site ? which : [],
    ),
  }));
  const contents = contentsOf(spots, difficulty, random);
  return contents?.map((content, index) => {
    const { at, objective, type, picture, province, water, side } = sites[index];
    return {
      id: `p${index + 1}`,
      role: objective?.type === 'start' || objective?.type === 'goal' ? objective.type : 'stop',
      x: Math.floor(at[0]),
      y: Math.floor(at[1]),
      centrepiece: objective?.type === 'goal',
      ...(objective && { objective: objective.type }),
      content,
      type,
      picture,
      province,
      water,
      side,
    };
  });
}

/** For each gate, the ids of the places that open it. */
export function needsOf(sites: readonly PlaceSite[]): string[][] {
  return sites
    .flatMap(({ objective }) => (objective && objective.needs.length > 0 ? [objective.needs] : []))
    .map((needs) =>
      sites.flatMap(({ objective }, index) =>
        objective && needs.includes(objective.id) ? `p${index + 1}` : [],
      ),
    );
}
