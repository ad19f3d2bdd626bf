import { clamp, spaced } from '../../geometry/point.ts';
import { castShadow } from '../kit/forms.ts';
import { house } from '../kit/houses.ts';
import { lathe } from '../kit/lathe.ts';
import { deadTree, ivy, shrub, tree, verge } from '../kit/plants.ts';
import { rock, rubble } from '../kit/rocks.ts';
import { column, menhir } from '../kit/stones.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower } from '../kit/towers.ts';
import { breach, rampart } from '../kit/walls.ts';
import { dwelling, fabricOf } from './dwellings.ts';

function haystack(art: SymbolPen): void {
  const radii = [6.4, 6.8, 5.6, 3.4, 0];
  lathe(art, {
    radii,
    height: art.random.between(9, 14),
    material: 'thatch',
    texture: 'straw',
    roof: true,
  });
}

/** What may stand beside a set piece. Each is about 26 units wide. */
const ANNEXES = {
  home: (art) => dwelling(art, art.random.chance(0.4)),
  barn(art) {
    const { random } = art;
    castShadow(art, 12, 16);
    house(
      art,
      {
        ...fabricOf(art),
        length: random.between(16, 22),
        width: 12,
        height: random.between(9, 17),
        rise: 9,
      },
      'none',
    );
  },
  grove(art) {
    for (const x of spaced(-5, 5, art.random.int(1, 2)))
      tree(art.at(x, x * 0.5, art.random.between(0.9, 1.4)));
  },
  crag(art) {
    rock(art, art.random.between(15, 23), art.random.between(12, 32));
    shrub(art.at(7, 3), 4);
  },
  ruin(art) {
    const heights = [art.random.between(14, 28), art.random.between(8, 20), 4];
    rampart(art.plane([0, 0], [1, 0.2]), breach(art, 22, heights), 'mid');
    ivy(art.at(-6, 0), 7, 12);
    rubble(art.at(4, 5), 5, 2);
  },
  turret(art) {
    castShadow(art, 7, 26);
    roundTower(art, {
      radius: art.random.between(5, 7),
      height: art.random.between(15, 28),
      top: art.random.pick(['spire', 'battlement']),
    });
  },
  hay(art) {
    haystack(art.at(-4, -2));
    haystack(art.at(5, 3, 0.8));
  },
  columns(art) {
    for (const x of spaced(-6, 6, art.random.int(1, 2)))
      column(art.at(x, x * 0.4), art.random.between(8, 30), art.random.chance(0.5));
  },
  stone: (art) => menhir(art, art.random.between(9, 13), art.random.between(16, 32)),
  snag: (art) => deadTree(art.at(0, 0, art.random.between(0.75, 1))),
} satisfies Record<string, (art: SymbolPen) => void>;

export type Annex = keyof typeof ANNEXES;

export function annex(art: SymbolPen, choices: readonly Annex[]): void {
  const choice = art.random.pick(choices);
  const isAbsurd =
    (choice === 'hay' && !art.verdant) || (choice === 'snag' && art.theme.trees === 'none');
  ANNEXES[isAbsurd ? 'crag' : choice](art.mirrored(art.random.chance(0.5)));
}

/** Sets a piece that is `half` wide off the middle of its plot, and some annexes in the room that is left. */
export function inGrounds(
  art: SymbolPen,
  half: number,
  choices: readonly Annex[],
  draw: (site: SymbolPen) => void,
): void {
  const { random } = art;
  const middle = random.spread(Math.min(15, 47 - half));
  const stock = random.shuffled(choices);
  const roomier = middle > 0 ? -1 : 1;
  const row = (y: number, odds: number): void => {
    for (const side of [roomier, -roomier]) {
      const x = clamp(middle + side * (half + random.between(y < 0 ? 2 : 7, 14)), -36, 36);
      const hasRoom = y < 0 || Math.abs(x - middle) > half;
      if (hasRoom && random.chance(side === roomier ? odds + 0.4 : odds))
        annex(art.at(x, y + random.spread(3), y < 0 ? 1 : 0.85), [stock.pop() ?? 'grove']);
    }
  };
  row(-8, 0.6);
  draw(art.at(middle, 0));
  row(11, 0.3);
  verge(art, 43, 21);
}
