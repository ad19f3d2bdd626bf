import { COVER, type Country } from '../map.ts';
import type { Plot } from './plot.ts';

const TRACTS = { forest: COVER.forest, fens: COVER.marsh, sands: COVER.desert, lakes: COVER.lake };
/** As a share of the sheet. */
const SMALLEST_SEA = 0.16;
/** The least and the most of the sheet's edge that may be sea. */
const OPEN_SEA = {
  island: [0.96, 1],
  archipelago: [0.96, 1],
  coast: [0.2, 0.85],
  'inland-sea': [0, 0.2],
  valley: [0, 0],
};

/** Whether noise has left the realm what its theme promises: a river, its outline and its wilderness. */
export function showsItsTheme(
  { grid, theme: { outline, wilderness, trees } }: Plot,
  { cover, rivers, sights }: Pick<Country, 'cover' | 'rivers' | 'sights'>,
): boolean {
  const edge = grid.cells((cell) => grid.inset(...grid.centre(cell)) < 1);
  const openSea = edge.filter((cell) => cover[cell] === COVER.sea).length / edge.length;
  const [least, most] = OPEN_SEA[outline];
  const isWild =
    wilderness === 'volcano'
      ? sights.some(({ type }) => type === 'volcano')
      : cover.includes(TRACTS[wilderness]) || (wilderness === 'forest' && trees === 'none');
  const sea = grid.cells((cell) => cover[cell] === COVER.sea).length / grid.size;
  const hasItsSea = outline === 'valley' || sea > SMALLEST_SEA;
  return rivers.length > 0 && hasItsSea && isWild && openSea >= least && openSea <= most;
}
