import type { Random } from '../../../random/random.ts';
import type { Pen } from '../../../scene/pen.ts';
import type { BuiltPiece, SetPiece } from '../../map.ts';
import { CORNERS } from './corners.ts';
import { dial, labyrinth, stacks } from './inlaid.ts';
import { NATURAL, rubble } from './natural.ts';
import type { SetPieceSymbol } from './parts.ts';
import { throne, tombRing, tree } from './raised.ts';
import { hearth, pit, pool, theatre } from './sunken.ts';

const BUILT: Record<BuiltPiece, SetPieceSymbol> = {
  pool,
  pit,
  labyrinth,
  dial,
  tree,
  hearth,
  throne,
  'tomb-ring': tombRing,
  theatre,
  stacks,
};
const SYMBOLS: Record<SetPiece, SetPieceSymbol> = { ...BUILT, ...NATURAL };

export function drawSetPiece(pen: Pen, piece: SetPiece, random: Random): void {
  const corners = random.fork('corners');
  (piece in BUILT ? corners.pick(CORNERS) : rubble)(pen, corners);
  SYMBOLS[piece](pen, random);
}
