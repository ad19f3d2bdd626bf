import { framingOf, SHEET_WIDTH } from '../../../src/styles/shared/sheet/frame.ts';
import { smoothed } from '../../../src/geometry/line.ts';
import { between, clamp, distance, type Point } from '../../../src/geometry/point.ts';
import type { Place } from '../../../src/map/types.ts';
import type { LoadedMap } from '../loaded-map.ts';
import type { Journey } from '../rules/journey.ts';
import { centreOf } from '../rules/level.ts';
import { Camera, type Viewport } from './camera.ts';
import { Fog } from './fog.ts';
import { COLOURS, drawToken, NEEDLE, PINS, SHIP, traveller, type Token } from './tokens.ts';

/** In seconds: how far the piece lags behind its cell, a ring's spreading, and the fog's last lifting. */
const TIMES = { lag: 0.075, ring: 0.8, clearing: 1.2 };
/** The footprints shown behind the traveller. */
const FOOTPRINTS = 40;

/** What the game tells the scene at each frame. */
export interface Direction {
  route: readonly number[];
  aim: Place | undefined;
  wholeMap: boolean;
  /** Once the goal is reached: the way that par takes, to set beside one's own. */
  tour: readonly number[] | undefined;
}

/** One journey as it is seen: the ground, the fog, and the pieces. */
export class Scene {
  readonly camera = new Camera();
  readonly fog: Fog;
  readonly #loadedMap: LoadedMap;
  readonly #journey: Journey;
  #piece: Point;
  #facing = 1;
  #fogLeft: number;
  #rings: { at: Point; age: number }[] = [];

  constructor(loadedMap: LoadedMap, journey: Journey, dark: boolean) {
    this.#loadedMap = loadedMap;
    this.#journey = journey;
    this.#piece = journey.at;
    this.#fogLeft = journey.score === undefined ? 1 : 0;
    this.fog = new Fog(journey, dark);
  }

  /** Marks something that has happened at a position. */
  ring(at: Point): void {
    this.#rings.push({ at, age: 0 });
  }

  /** Lets time pass; with `Infinity`, all comes to rest at once. Returns true while anything moves. */
  advance(seconds: number, view: Viewport, { wholeMap }: Direction): boolean {
    const { at, level, score } = this.#journey;
    const lag = distance(this.#piece, at);
    if (Math.abs(at[0] - this.#piece[0]) > 0.4) this.#facing = Math.sign(at[0] - this.#piece[0]);
    this.#piece = between(this.#piece, at, lag < 0.02 ? 1 : 1 - Math.exp(-seconds / TIMES.lag));
    const clearing = score !== undefined && this.#fogLeft > 0;
    if (clearing) this.#fogLeft = Math.max(0, this.#fogLeft - seconds / TIMES.clearing);
    this.#rings = this.#rings.filter((ring) => (ring.age += seconds / TIMES.ring) < 1);
    return [
      lag > 0,
      clearing,
      this.#rings.length > 0,
      this.#fogLeft > 0 && this.fog.drift(seconds),
      this.camera.follow(level, view, wholeMap ? undefined : this.#piece, seconds),
    ].includes(true);
  }

  draw(context: CanvasRenderingContext2D, view: Viewport, direction: Direction): void {
    const { trail, level } = this.#journey;
    const screen = (point: Point): Point => this.camera.toScreen(point, view);
    const line = (
      cells: readonly number[],
      colour: string,
      width: number,
      dashes: number[] = [],
    ): void => {
      context.beginPath();
      for (const point of smoothed(
        cells.map((cell) => level.grid.centre(cell)),
        2,
      ))
        context.lineTo(...screen(point));
      context.setLineDash(dashes);
      for (const [paint, extra] of [
        [colour === COLOURS.paper ? COLOURS.ink : COLOURS.paper, 2],
        [colour, 0],
      ] as const) {
        [context.strokeStyle, context.lineWidth] = [paint, width + extra];
        context.stroke();
      }
      context.setLineDash([]);
    };

    context.clearRect(0, 0, view.width, view.height);
    context.lineCap = context.lineJoin = 'round';
    this.#drawGround(context, screen([0, 0]));
    if (direction.wholeMap) line(trail, COLOURS.red, 3);
    else this.#drawFootprints(context, screen);
    if (direction.tour) line(direction.tour, COLOURS.ink, 2.5, [1, 7]);
    // From its far end, so that the dots keep still as the route is walked.
    line(direction.route.toReversed(), COLOURS.paper, 4, [0, 13]);
    for (const { at, age } of this.#rings) {
      context.beginPath();
      context.arc(...screen(at), 8 + 56 * Math.sqrt(age), 0, 2 * Math.PI);
      [context.strokeStyle, context.lineWidth] = [COLOURS.gold, 7 * (1 - age)];
      context.stroke();
    }
    this.#drawPieces(context, screen, direction);
  }

  #drawGround(context: CanvasRenderingContext2D, [x, y]: Point): void {
    const { picture, level } = this.#loadedMap;
    const { window, cell } = framingOf(level.grid);
    const { width, height } = level.grid;
    const sheet = picture.width / SHEET_WIDTH;
    const [across, down] = [width * this.camera.scale, height * this.camera.scale];
    // Shrinking needs the slower filter, and enlarging does not.
    context.imageSmoothingQuality = across < width * cell * sheet * 0.6 ? 'medium' : 'low';
    context.drawImage(
      picture,
      window.left * sheet,
      window.top * sheet,
      width * cell * sheet,
      height * cell * sheet,
      x,
      y,
      across,
      down,
    );
    context.imageSmoothingQuality = 'low';
    context.globalAlpha = this.#fogLeft;
    context.drawImage(this.fog.picture, x, y, across, down);
    context.globalAlpha = 1;
    [context.strokeStyle, context.lineWidth] = [COLOURS.ink, 3];
    context.strokeRect(x, y, across, down);
  }

  #drawFootprints(context: CanvasRenderingContext2D, screen: (point: Point) => Point): void {
    const { trail, level } = this.#journey;
    context.fillStyle = level.rules.afloat ? COLOURS.paper : COLOURS.red;
    for (let step = Math.max(1, trail.length - FOOTPRINTS); step < trail.length - 1; step++) {
      context.globalAlpha = 0.7 * (1 - (trail.length - step) / FOOTPRINTS);
      context.beginPath();
      const [from, to] = [trail[step - 1], trail[step]].map((cell) => level.grid.centre(cell));
      context.arc(...screen(between(from, to, 0.5)), 2.2, 0, 2 * Math.PI);
      context.fill();
    }
    context.globalAlpha = 1;
  }

  #drawPieces(
    context: CanvasRenderingContext2D,
    screen: (point: Point) => Point,
    { aim, wholeMap }: Direction,
  ): void {
    const journey = this.#journey;
    const { map, gates, goal, rules } = journey.level;
    const size = clamp((this.camera.scale * rules.sight) / 230, 0.7, 1.5);
    const stand = (token: Token, at: Point, scale: number, facing = 1, turn = 0): void => {
      context.save();
      context.translate(...screen(at));
      context.rotate(turn);
      context.scale(scale * facing, scale);
      drawToken(context, token);
      context.restore();
    };

    for (const place of map.places) {
      if (journey.visited.has(place) || place.secret || !journey.hasSighted(place)) continue;
      const isKey = gates.some(({ needs }) => needs.includes(place));
      const pin = place === goal ? 'goal' : isKey ? 'key' : place.leadsTo ? 'entrance' : 'place';
      stand(PINS[pin], centreOf(place), size * (pin === 'place' ? 0.75 : 0.95));
    }
    for (const gate of gates) {
      if (gate.cells.some((cell) => journey.known[cell]) && !journey.passed.has(gate))
        stand(PINS[journey.missing(gate).length > 0 ? 'shut' : 'open'], gate.centre, size * 0.95);
    }

    const [x, y] = this.#piece;
    const foot: Point = [x, y + (5 * size) / this.camera.scale];
    context.fillStyle = '#14101c55';
    context.beginPath();
    context.ellipse(...screen(foot), 12 * size, 4.5 * size, 0, 0, 2 * Math.PI);
    context.fill();
    const moving = distance(this.#piece, journey.at) > 0.1;
    const swing = moving ? Math.sin((journey.steps * 24) / rules.pace) : 0;
    const piece = rules.afloat ? SHIP : traveller(swing);
    stand(piece, foot, size, this.#facing, 0.06 * swing);
    if (aim && !wholeMap) {
      const chest: Point = [x, y - (10 * size) / this.camera.scale];
      stand(NEEDLE, chest, size * 0.85, 1, Math.atan2(aim.y + 0.5 - y, aim.x + 0.5 - x));
    }
  }
}
