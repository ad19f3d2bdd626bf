import { components } from '../../../grid/search.ts';
import { amount, prose, type Stage } from '../../../map/stages.ts';
import { TILE } from '../../../map/tiles.ts';
import type { FixtureType } from '../../../underground/map.ts';
import type { CaveTheme } from '../themes.ts';
import { capitalise } from '../../../words/english.ts';
import type { Level } from '../../../underground/build/level.ts';
import type { Quest } from '../../../underground/build/quest.ts';
import {
  centrepieceStage,
  contentsText,
  linksOf,
  pictureOf,
} from '../../../underground/build/stages.ts';
import type { Chambers } from './chambers.ts';

const FORMATIONS: Partial<Record<FixtureType, string>> = {
  stalagmite: 'stalagmite',
  boulder: 'boulder',
  crystal: 'crystal',
  mushroom: 'mushroom',
  icicle: 'ice spike',
  basalt: 'basalt column',
  vent: 'vent',
};
const NOUNS = { ...FORMATIONS, root: 'great root' };

export function chambersStage(level: Level, chambers: Chambers): Stage {
  return {
    title: 'Spots for chambers',
    text: `It starts as solid rock, with a patch of open air at one edge. Inside, ${amount(chambers.points.length, 'spot')} are picked for chambers, and each is linked to its near neighbours.`,
    method: 'a Gabriel graph',
    ...pictureOf(level, { lines: 'Link: a possible tunnel', dots: 'Spot for a chamber' }),
    lines: linksOf(chambers, () => true),
    dots: chambers.points,
  };
}

export function softnessStage({ lanes }: Level, field: Float32Array, { passages }: Quest): Stage {
  return {
    title: 'Hard rock and soft',
    text: `The links that were kept become ${amount(passages.length, 'wandering tunnel')}. The rock is made soft along them and round each chamber, and hard where a hole would be a short cut. Chance does the rest.`,
    method: 'gradient noise',
    field,
    lines: lanes,
    legend: { field: ['Hard rock', 'Soft rock'], lines: 'Line of a tunnel' },
  };
}

export function hollowStage(level: Level, { zones }: Quest): Stage {
  const gates = level.doors.length;
  return {
    title: 'Hollowed out',
    text: prose(
      `The soft rock is worn away, which opens ${amount(zones.filter((zone) => zone >= 0).length, 'chamber')} and the tunnels between them.`,
      `At ${gates === 1 ? 'the gate' : `each of the ${amount(gates, 'gate')}`}, the tunnel is pinched so that nobody can squeeze past.`,
    ),
    ...pictureOf(level),
  };
}

export function depthsStage(level: Level, theme: CaveTheme): Stage {
  return centrepieceStage(level, theme.wonder, 'chamber', depthsOf(level, theme));
}

function depthsOf(
  { grid, tiles }: Level,
  { cavern, depths }: CaveTheme,
): Pick<Stage, 'title' | 'text'> {
  const [tile, molten] = cavern === 'lava' ? [TILE.lava, 'lava '] : [TILE.water, ''];
  const bodies = components(grid, (cell) => tiles[cell] === tile).length;
  const pools = amount(bodies, `${molten}pool`);
  const pooling = bodies > 0 && `${pools} ${bodies === 1 ? 'gathers' : 'gather'} on the floor.`;
  if (depths === 'chasm' && tiles.includes(TILE.chasm))
    return { title: 'A chasm', text: prose('A chasm splits the cave.', pooling) };
  if (bodies > 0 && depths === 'stream')
    return { title: `A ${molten}stream`, text: `A ${molten}stream cuts through the cave.` };
  if (bodies > 0 && depths === 'lake')
    return { title: `A ${molten}lake`, text: `A ${molten}lake spreads round it.` };
  const drops = components(grid, (cell) => tiles[cell] === TILE.chasm).length;
  return {
    title: capitalise(bodies > 0 ? pools : amount(drops, 'drop')),
    text: prose(pooling, drops > 0 && `The floor falls away in ${amount(drops, 'place')}.`),
  };
}

export function formationsStage(level: Level): Stage {
  return {
    title: 'Filling the cave',
    text: prose('The bare chambers are filled.', contentsText(level, NOUNS)),
    method: 'a constraint solver decides what each place holds',
    ...pictureOf(level, { tiles: { clutter: 'Something to walk round' } }),
  };
}
