import { castShadow } from './forms.ts';
import { lathe } from './lathe.ts';
import { ivy } from './plants.ts';
import { rune } from './props.ts';
import { rock } from './rocks.ts';
import type { SymbolPen } from './symbol-pen.ts';
import { block } from './walls.ts';

export function menhir(art: SymbolPen, width: number, height: number): void {
  castShadow(art, width / 2, height * 0.8);
  rock(art.tilted(art.random.spread(0.08)), width, height, 'stone');
  if (art.random.chance(0.6)) rune(art.unmirrored().at(-width * 0.12, -height * 0.45));
}

export function column(art: SymbolPen, height: number, whole: boolean): void {
  castShadow(art, 5, height);
  block(art, { length: 8, width: 8, height: 2.6, material: 'stone' });
  lathe(art.at(0, -2.6), { radii: [4, 3.4], height, material: 'stone', texture: 'ribs' });
  if (whole)
    block(art.at(0, -2 - height), { length: 7.4, width: 7.4, height: 2.6, material: 'stone' });
  ivy(art.at(-1, 0), 5, height * 0.6);
}
