import { clamp, type Point } from '../geometry/point.ts';

/** The shape of a map's layers. A cell is an index into them, row by row. */
export class Grid {
  readonly width: number;
  readonly height: number;
  readonly size: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.size = width * height;
  }

  /** The cell under a position; off the sheet, the nearest one. */
  cellAt(x: number, y: number): number {
    return (
      clamp(Math.floor(y), 0, this.height - 1) * this.width +
      clamp(Math.floor(x), 0, this.width - 1)
    );
  }

  centre(cell: number): Point {
    return [(cell % this.width) + 0.5, Math.floor(cell / this.width) + 0.5];
  }

  /** How far a position is inside the sheet; negative outside. */
  inset(x: number, y: number): number {
    return Math.min(x, y, this.width - x, this.height - y);
  }

  mask(includes: (cell: number) => boolean): Uint8Array {
    const mask = new Uint8Array(this.size);
    for (let cell = 0; cell < this.size; cell++) if (includes(cell)) mask[cell] = 1;
    return mask;
  }

  cells(includes: (cell: number) => boolean): number[] {
    const cells: number[] = [];
    for (let cell = 0; cell < this.size; cell++) if (includes(cell)) cells.push(cell);
    return cells;
  }

  /** Visits the four neighbours, or those of them on the sheet. */
  neighbours(cell: number, visit: (neighbour: number) => void): void {
    const x = cell % this.width;
    if (x > 0) visit(cell - 1);
    if (x < this.width - 1) visit(cell + 1);
    if (cell >= this.width) visit(cell - this.width);
    if (cell < this.size - this.width) visit(cell + this.width);
  }

  /** Visits each cell whose centre is within `radius`. */
  disc(centre: Point, radius: number, visit: (cell: number) => void): void {
    const x = centre[0];
    const y = centre[1];
    const lastRow = Math.min(this.height - 1, Math.floor(y + radius));
    const lastColumn = Math.min(this.width - 1, Math.floor(x + radius));
    for (let row = Math.max(0, Math.floor(y - radius)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor(x - radius)); column <= lastColumn; column++) {
        const dx = column + 0.5 - x;
        const dy = row + 0.5 - y;
        if (dx * dx + dy * dy <= radius * radius) visit(row * this.width + column);
      }
    }
  }

  /** Whether every cell under a box passes. */
  every(
    left: number,
    top: number,
    right: number,
    bottom: number,
    passes: (cell: number) => boolean,
  ): boolean {
    for (let y = Math.floor(top); y <= bottom; y++) {
      for (let x = Math.floor(left); x <= right; x++) if (!passes(this.cellAt(x, y))) return false;
    }
    return true;
  }
}
