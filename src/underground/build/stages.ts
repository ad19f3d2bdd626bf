import { between, type Point } from '../../geometry/point.ts';
import {
  amount,
  amounts,
  commonest,
  prose,
  tally,
  type Legend,
  type Stage,
} from '../../map/stages.ts';
import type { FixtureType } from '../map.ts';
import type { Graph } from '../../missions/layout.ts';
import { capitalise } from '../../words/english.ts';
import type { Level } from './level.ts';
import type { Quest } from './quest.ts';

// What the stages of caves and dungeons have in common.

type Room = 'chamber' | 'room';

const TILES: Legend['tiles'] = {
  rock: 'Solid rock',
  floor: 'Floor',
  ground: 'Outdoors',
  road: 'Track to the entrance',
  trees: 'Tree',
  water: 'Water',
  lava: 'Lava',
  chasm: 'Chasm',
  bridge: 'Bridge',
};
const HAZARDS: Partial<Record<FixtureType, string>> = { trap: 'trap', guard: 'guard' };

/** The level as it stands, with its gates. `legend` adds to the usual names. */
export function pictureOf({ tiles, doors }: Level, legend: Legend = {}): Partial<Stage> {
  return {
    tiles,
    gates: doors.flatMap(({ type, from, to }) => (type === 'gate' ? [between(from, to, 0.5)] : [])),
    legend: { gates: 'Locked gate', ...legend, tiles: { ...TILES, ...legend.tiles } },
  };
}

/** Each pair of neighbours once, among the rooms that are `shown`. */
export function linksOf({ points, links }: Graph, shown: (room: number) => boolean): Point[][] {
  return links.flatMap((others, one) =>
    others
      .filter((other) => other > one && shown(one) && shown(other))
      .map((other) => [points[one], points[other]]),
  );
}

export function questStage(level: Level, graph: Graph, quest: Quest, room: Room): Stage {
  const { points } = graph;
  const { passages, rooms, zones } = quest;
  // A cave's first stage shows every spot, but a dungeon's only the rooms that were dug.
  const links = linksOf(graph, (one) => room === 'chamber' || zones[one] >= 0);
  const unused = room === 'chamber' ? zones.filter((zone) => zone < 0).length : 0;
  const lines = passages.map(({ from, to }) => [points[from], points[to]]);
  const dropped = links.filter((link) =>
    lines.every((line) => !link.every((end) => line.includes(end))),
  );
  const locked = passages.filter(({ type }) => type === 'locked');
  return {
    title: 'The quest',
    text: prose(
      `A quest is made up, and its ${amount(rooms.length, 'stop')} are given ${room}s, from the entrance to the great ${room}.`,
      `It needs ${amount(locked.length, 'locked gate')}.`,
      dropped.length > 0 &&
        `${amount(dropped.length, 'link')} ${dropped.length === 1 ? 'is' : 'are'} dropped, and none that is left leads round a gate.`,
      unused > 0 && `That leaves ${amount(unused, 'spot')} unused.`,
    ),
    method: 'a mission grammar, laid out on a graph',
    ...pictureOf(level, { guides: 'Link dropped', lines: 'Link kept', dots: 'Stop on the quest' }),
    guides: dropped,
    lines,
    dots: rooms.map((one) => points[one]),
    gates: locked.map(({ from, to }) => between(points[from], points[to], 0.5)),
  };
}

/** The step that raises the centrepiece and bridges whatever `breaks` tells of. */
export function centrepieceStage(
  level: Level,
  wonder: string,
  room: Room,
  breaks: Pick<Stage, 'title' | 'text'>,
): Stage {
  const name = `the ${wonder.replace('-', ' ')}`;
  const bridges = level.bridges.length;
  return {
    title: breaks.text ? breaks.title : 'The centrepiece',
    text: prose(
      `The great ${room} gets its centrepiece, ${name}.`,
      breaks.text,
      bridges > 0 &&
        `${amount(bridges, 'bridge')} ${bridges === 1 ? 'keeps' : 'keep'} the way open.`,
    ),
    ...pictureOf(level, { tiles: { clutter: capitalise(name) } }),
  };
}

/** Sentences on the commonest of the fixtures that have `nouns`, and on what lies in wait. */
export function contentsText(
  { fixtures }: Level,
  nouns: Partial<Record<FixtureType, string>>,
): string {
  const types = fixtures.map(({ type }) => type);
  const things = amounts(commonest(tally(types, nouns), 3));
  const hazards = amounts(tally(types, HAZARDS));
  return prose(
    things && `Among other things, room is found for ${things}.`,
    'Nothing is put where it would block the way.',
    hazards && `A visitor should look out for ${hazards}.`,
  );
}
