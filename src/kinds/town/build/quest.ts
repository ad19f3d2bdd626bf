import { gabrielLinks } from '../../../geometry/proximity.ts';
import type { Gateway } from '../map.ts';
import { contentsOf } from '../../../missions/contents.ts';
import { missionOf, type Mission } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import type { Difficulty } from '../../../spec/types.ts';
import type { TownTheme } from '../themes.ts';
import type { Draft, DraftWard } from './draft.ts';
import { standApart, standIn, type Landmark } from './landmarks.ts';
import { enclose } from './precincts.ts';
import type { Barrier } from './roads.ts';
import { barBridge } from './walls.ts';
import { templeOf, wishesOf } from './wishes.ts';

/** A mission, and what its gates will be: the barrier, if any; the temple's; the seat's. */
export interface Quest {
  mission: Mission;
  barrier?: Barrier;
  shutTemple: boolean;
}

/** Landmarks that a town likes to have, whatever its mission needs. */
const FEWEST_PLACES = 8;

export function questOf(theme: TownTheme, difficulty: Difficulty, random: Random): Quest {
  const possible =
    theme.form === 'river-crossing' && theme.water === 'river'
      ? 'bridge'
      : theme.defences === 'open' || (theme.water === 'river' && theme.form !== 'hill-town')
        ? undefined
        : 'town';
  const mission = missionOf(difficulty, { mostGates: possible ? 3 : 2 }, random);
  const gates = mission.filter(({ needs }) => needs.length > 0).length;
  const barrier = gates === 3 || (gates === 2 && random.chance(0.5)) ? possible : undefined;
  return { mission, barrier, shutTemple: gates - (barrier ? 1 : 0) === 2 };
}

/** Builds the gates and the landmarks, and gives each objective one. False if there is no room. */
export function stageQuest(
  draft: Draft,
  { mission, barrier, shutTemple }: Quest,
  difficulty: Difficulty,
  random: Random,
): boolean {
  const { theme, wards } = draft;
  const [seatWard, templeWard, marketWard] = ['castle', 'temple', 'market'].flatMap((use) =>
    wards.filter((ward) => ward.use === use),
  );
  const seatGate = enclose(draft, seatWard);
  const templeGate = shutTemple ? enclose(draft, templeWard) : undefined;
  if (!seatGate || (shutTemple && !templeGate)) return false;
  const outerGate =
    barrier === 'bridge' ? barBridge(draft, draft.decks[0], seatWard.cell.bank) : draft.gateways[0];
  const gateways: Gateway[] = [barrier ? outerGate : [], templeGate ?? [], seatGate].flat();

  const seat = standIn(draft, seatWard, theme.seat, { gateway: seatGate });
  const temple = standIn(draft, templeWard, templeOf(theme), { gateway: templeGate });
  const market = standIn(draft, marketWard, 'market-hall');
  if (!seat || !temple || !market) return false;
  const isOutside = ({ urban, cell }: DraftWard): boolean =>
    barrier === 'town' ? !urban : barrier !== 'bridge' || cell.bank !== seatWard.cell.bank;
  const landmarks = [seat, temple, market];
  const inn = standApart(
    draft,
    ['inn', barrier === 'town' ? ['fields', 'pasture', 'waste'] : ['homes', 'crafts', 'merchants']],
    landmarks,
    isOutside,
  );
  if (!inn) return false;
  landmarks.push(inn);

  const locks = mission.filter(({ needs }) => needs.length > 0);
  const staged = new Map([
    [0, inn],
    [mission.length - 1, seat],
  ]);
  // The temple's gate is worth opening because a key to the last one lies behind it.
  if (shutTemple) staged.set(locks[locks.length - 1].needs[0], temple);
  const spare = (): Landmark[] => landmarks.filter((own) => ![...staged.values()].includes(own));
  const firstKeys = locks[0].needs;
  for (const wish of wishesOf(theme, random.fork('wishes'))) {
    const room = Math.max(mission.length, FEWEST_PLACES) - landmarks.length;
    if (room === 0) break;
    if (landmarks.some(({ sight }) => sight === wish[0])) continue;
    const lacking = firstKeys.length - spare().filter(({ ward }) => isOutside(ward)).length;
    const landmark = standApart(
      draft,
      wish,
      landmarks,
      (ward) => room > lacking || isOutside(ward),
    );
    if (landmark) landmarks.push(landmark);
  }
  for (const id of [...firstKeys, ...mission.keys()]) {
    if (staged.has(id)) continue;
    const early = mission[id].zone === 0;
    const fitting = spare().filter(({ ward }) => isOutside(ward) === early);
    const landmark = random.pick(fitting.length > 0 ? fitting : spare());
    if (!landmark) return false;
    staged.set(id, landmark);
  }

  const objectives = mission.flatMap(({ id, type }) => {
    const landmark = staged.get(id);
    return landmark ? [{ landmark, id, objective: type }] : [];
  });
  const asides = spare().map((landmark) => ({ landmark, id: -1, objective: undefined }));
  const stops = [...objectives.slice(0, -1), ...asides, ...objectives.slice(-1)];
  const links = gabrielLinks(stops.map(({ landmark }) => landmark.at));
  const spots = stops.map(({ objective }, index) => ({ objective, neighbours: links[index] }));
  const contents = contentsOf(spots, difficulty, random.fork('contents'));
  if (!contents) return false;

  draft.places = stops.map(({ landmark, objective }, index) => {
    const { sight, at, span, footprint, side, door } = landmark;
    return {
      id: `p${index + 1}`,
      role: objective === 'start' || objective === 'goal' ? objective : 'landmark',
      x: Math.floor(door[0]),
      y: Math.floor(door[1]),
      centrepiece: landmark === seat,
      ...(objective && { objective }),
      content: contents[index],
      ...{ sight, at, span, footprint, side },
    };
  });
  draft.gates = locks.map(({ needs }, index) => {
    gateways[index].gate = index;
    return {
      cells: [],
      needs: needs.map((id) => `p${stops.findIndex((stop) => stop.id === id) + 1}`),
    };
  });
  return true;
}
