import type { Cartoon, Piece } from './cartoon.ts';

/** Pixels between samples. */
export const PITCH = 2;

function isEdge(one: Piece, other: Piece): boolean {
  if (one === other || one.subject.minor || other.subject.minor) return false;
  return one.subject !== other.subject || one.broad !== other.broad;
}

/** How far each point is from the nearest edge that the ground's courses follow. */
export class Guides {
  readonly columns: number;
  readonly rows: number;
  /** In pixels. */
  readonly distances: Float32Array;
  /** For each sample: the nearest one on an edge. */
  readonly #nearest: Int32Array;

  constructor(cartoon: Cartoon) {
    const columns = (this.columns = Math.ceil(cartoon.width / PITCH) + 1);
    const rows = (this.rows = Math.ceil(cartoon.height / PITCH) + 1);
    this.distances = new Float32Array(columns * rows).fill(1e6);
    this.#nearest = new Int32Array(columns * rows).fill(-1);
    const meet = (sample: number, other: number, here: Piece, there: Piece): void => {
      if (!isEdge(here, there)) return;
      for (const each of [sample, other]) {
        this.distances[each] = 0;
        this.#nearest[each] = each;
      }
    };
    for (let row = 1; row < rows; row++)
      for (let column = 1, sample = row * columns + 1; column < columns; column++, sample++) {
        const x = column * PITCH;
        const y = row * PITCH;
        const here = cartoon.pieceAt(x, y);
        meet(sample, sample - 1, here, cartoon.pieceAt(x - PITCH, y));
        meet(sample, sample - columns, here, cartoon.pieceAt(x, y - PITCH));
      }
    this.#sweep(1);
    this.#sweep(-1);
    for (let sample = 0; sample < columns * rows; sample++)
      this.distances[sample] = PITCH * Math.sqrt(this.distances[sample]);
    for (const stride of [1, columns, 1, columns]) this.#smooth(stride);
  }

  at(x: number, y: number): number {
    const { columns, distances } = this;
    const u = Math.max(0, Math.min(columns - 1.001, x / PITCH));
    const v = Math.max(0, Math.min(this.rows - 1.001, y / PITCH));
    const sample = (v | 0) * columns + (u | 0);
    const east = u - (u | 0);
    const above = distances[sample] * (1 - east) + distances[sample + 1] * east;
    const below = distances[sample + columns] * (1 - east) + distances[sample + columns + 1] * east;
    return above + (below - above) * (v - (v | 0));
  }

  /** Each sample takes its neighbours' nearest edge if that is nearer than its own. Distances are squared. */
  #sweep(way: 1 | -1): void {
    const { columns, rows, distances } = this;
    const nearest = this.#nearest;
    const offer = (column: number, row: number, from: number): void => {
      const sample = row * columns + column;
      const edge = nearest[from];
      if (edge < 0 || edge === nearest[sample]) return;
      const down = (edge / columns) | 0;
      const squared = (edge - down * columns - column) ** 2 + (down - row) ** 2;
      if (squared >= distances[sample]) return;
      distances[sample] = squared;
      nearest[sample] = edge;
    };
    for (let row = way > 0 ? 1 : rows - 2; row >= 0 && row < rows; row += way) {
      for (let column = 0; column < columns; column++) {
        offer(column, row, (row - way) * columns + column);
        if (column > 0) offer(column, row, row * columns + column - 1);
      }
      for (let column = columns - 2; column >= 0; column--)
        offer(column, row, row * columns + column + 1);
    }
  }

  #smooth(stride: number): void {
    const { columns, distances } = this;
    const rough = distances.slice();
    for (let row = 1; row < this.rows - 1; row++)
      for (let at = row * columns + 1; at < (row + 1) * columns - 1; at++)
        distances[at] = (rough[at - stride] + rough[at] + rough[at + stride]) / 3;
  }
}
