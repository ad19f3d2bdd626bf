import { between, clamp, distance, mix, type Point } from '../../../src/geometry/point.ts';
import type { Level } from '../rules/level.ts';

/** The canvas in CSS pixels, and how much of its foot and its left side a card hides. */
export interface Viewport {
  width: number;
  height: number;
  hiddenFoot: number;
  hiddenSide: number;
}

/** How many times the reach of sight fits across the screen's shorter side, and across its longer. */
const SIGHTS = { short: 1.6, long: 3.7 };
/** Seconds in which the camera makes up most of its lag. */
const EASE = 0.2;
/** Pixels left round the map when all of it is shown. */
const BORDER = 12;

/** Follows the traveller, or shows the whole map. */
export class Camera {
  /** The position, in cells, at the middle of the canvas. */
  centre: Point = [0, 0];
  /** Pixels to a cell; 0 until the camera is first aimed. */
  scale = 0;

  /** Moves toward a position, or without one toward the whole map. Returns false once at rest. */
  follow(
    { grid, rules }: Level,
    view: Viewport,
    subject: Point | undefined,
    seconds: number,
  ): boolean {
    const { width, height, hiddenFoot, hiddenSide } = view;
    const [freeWidth, freeHeight] = [width - hiddenSide, height - hiddenFoot];
    const scale = subject
      ? Math.max(Math.min(width, height) / SIGHTS.short, Math.max(width, height) / SIGHTS.long) /
        (rules.sight * (width > 700 ? 1.15 : 1))
      : Math.max(
          1,
          Math.min((freeWidth - 2 * BORDER) / grid.width, (freeHeight - 2 * BORDER) / grid.height),
        );
    // The view stops near the map's edge, rather than filling with what is not map.
    const within = (at: number | undefined, cells: number, pixels: number): number => {
      const half = (0.42 * pixels) / scale;
      return at === undefined || 2 * half > cells ? cells / 2 : clamp(at, half, cells - half);
    };
    const wanted: Point = [
      within(subject?.[0], grid.width, freeWidth) - hiddenSide / 2 / scale,
      within(subject?.[1], grid.height, freeHeight) + hiddenFoot / 2 / scale,
    ];
    const arrived =
      distance(this.centre, wanted) * scale < 0.3 && Math.abs(this.scale / scale - 1) < 0.001;
    if (arrived) return false;
    const share = this.scale === 0 ? 1 : 1 - Math.exp(-seconds / EASE);
    this.centre = between(this.centre, wanted, share);
    this.scale = mix(this.scale, scale, share);
    return true;
  }

  toScreen([x, y]: Point, { width, height }: Viewport): Point {
    return [
      (x - this.centre[0]) * this.scale + width / 2,
      (y - this.centre[1]) * this.scale + height / 2,
    ];
  }

  toMap([x, y]: Point, { width, height }: Viewport): Point {
    return [
      (x - width / 2) / this.scale + this.centre[0],
      (y - height / 2) / this.scale + this.centre[1],
    ];
  }
}
