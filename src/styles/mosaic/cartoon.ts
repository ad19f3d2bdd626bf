import type { Colouring } from './pavement.ts';
import { scan, widened, type Polyline, type Span } from './scan.ts';
import type { Subject } from './subjects.ts';

/** An area, or a line, of one stone. */
export interface Piece {
  subject: Subject;
  lines: Polyline[];
  /** The breadth of a line. An area has none. */
  breadth: number;
  colour: Colouring;
  /** The stone of its subject's outline, where that passes this piece, if it does. */
  outline?: Colouring;
  /** It is so thin that a full outline would leave nothing of it. */
  slender?: boolean;
  /** It has a line of its own against the rest of its subject. */
  edged: boolean;
  /** It is laid with the ground's courses, and not along its own edge. */
  broad: boolean;
}

/** Where pieces may show. */
export interface Clip {
  rings: Polyline[];
  /** For each row: where its spans begin and end, in turn. */
  spans: (number[] | undefined)[];
}

/** The design that the stones are laid to: flat pieces, and which of them shows at each pixel. */
export class Cartoon {
  readonly width: number;
  readonly height: number;
  /** From the bottom up. */
  readonly pieces: Piece[];
  readonly shown: Int32Array;

  constructor(width: number, height: number, ground: Piece) {
    this.width = width;
    this.height = height;
    this.pieces = [ground];
    this.shown = new Int32Array(width * height);
  }

  /** The index of the piece that shows at a point, or at the nearest pixel to it. */
  indexAt(x: number, y: number): number {
    const row = y < 0 ? 0 : y < this.height ? y | 0 : this.height - 1;
    return this.shown[row * this.width + (x < 0 ? 0 : x < this.width ? x | 0 : this.width - 1)];
  }

  pieceAt(x: number, y: number): Piece {
    return this.pieces[this.indexAt(x, y)];
  }

  clipTo(rings: Polyline[], outer?: Clip): Clip {
    const spans: Clip['spans'] = [];
    this.#scan(rings, true, outer, (row, from, to) => (spans[row] ??= []).push(from, to));
    return { rings, spans };
  }

  add(piece: Piece, clip?: Clip, evenOdd: boolean = false): void {
    const index = this.pieces.push(piece) - 1;
    const rings = piece.breadth ? widened(piece.lines, piece.breadth) : piece.lines;
    this.#scan(rings, evenOdd, clip, (row, from, to) =>
      this.shown.fill(index, row * this.width + from, row * this.width + to),
    );
  }

  /** Adds an area that shows only in place of some subjects. */
  replace(piece: Piece, isReplaced: (subject: Subject) => boolean): void {
    const { pieces, shown, width } = this;
    const index = pieces.push(piece) - 1;
    scan(piece.lines, this, false, (row, from, to) => {
      for (let pixel = row * width + from; pixel < row * width + to; pixel++)
        if (isReplaced(pieces[shown[pixel]].subject)) shown[pixel] = index;
    });
  }

  #scan(rings: Polyline[], evenOdd: boolean, clip: Clip | undefined, span: Span): void {
    if (!clip) return scan(rings, this, evenOdd, span);
    scan(rings, this, evenOdd, (row, from, to) => {
      const open = clip.spans[row] ?? [];
      for (let at = 0; at < open.length; at += 2)
        if (open[at] < to && open[at + 1] > from)
          span(row, Math.max(from, open[at]), Math.min(to, open[at + 1]));
    });
  }
}
