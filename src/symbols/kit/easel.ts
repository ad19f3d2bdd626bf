import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Country } from '../../themes/traits.ts';
import type { Path } from '../../scene/path.ts';
import type { Light, Material, Tone, Weight } from '../../scene/pen.ts';
import { commandsOf, type Command } from './outlines.ts';
import type { Mark, Sketch } from './sketch.ts';

/** Where an easel's origin and unit axes lie in the sketch. */
interface Frame {
  origin: Point;
  across: Point;
  down: Point;
  /** What the widths of rods and strokes are multiplied by. */
  scale: number;
  onGround: boolean;
}

const UNMOVED: Frame = { origin: [0, 0], across: [1, 0], down: [0, 1], scale: 1, onGround: false };
const BARREN_GROUNDS: readonly Country['ground'][] = ['sand', 'ash', 'snow'];
const BARREN_BIOMES: readonly Country['biome'][] = ['desert', 'badlands', 'volcanic', 'polar'];

/** A pen that can be moved, scaled, tilted, mirrored or laid on a wall. Ink lines keep their weight. */
export class Easel {
  readonly random: Random;
  readonly theme: Country;
  readonly #sketch: Sketch;
  readonly #frame: Frame;

  constructor(sketch: Sketch, theme: Country, random: Random, frame: Frame = UNMOVED) {
    this.#sketch = sketch;
    this.#frame = frame;
    this.theme = theme;
    this.random = random;
  }

  get snowy(): boolean {
    return this.theme.ground === 'snow';
  }

  /** True where ivy, moss and bushes grow. */
  get verdant(): boolean {
    return !BARREN_GROUNDS.includes(this.theme.ground) && !BARREN_BIOMES.includes(this.theme.biome);
  }

  get grand(): boolean {
    return this.#sketch.grand;
  }

  /** -1 when mirrored. */
  get hand(): number {
    const { across, down } = this.#frame;
    return Math.sign(across[0] * down[1] - across[1] * down[0]);
  }

  /** The tone of a face that looks to this easel's left (-1) or right (1). */
  flank(side: number): Tone {
    return side * this.hand < 0 ? 'light' : 'shade';
  }

  /** An easel on any flat surface, given by its origin and unit axes. */
  plane(origin: Point, across: Point, down: Point = [0, 1], scale: number = 1): Easel {
    return this.#reframed({
      origin: this.#placed(origin),
      across: this.#turned(across),
      down: this.#turned(down),
      scale: this.#frame.scale * scale,
    });
  }

  at(x: number, y: number, scale: number = 1): Easel {
    return this.plane([x, y], [scale, 0], [0, scale], scale);
  }

  /** Leaning clockwise, in radians. */
  tilted(angle: number): Easel {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return this.plane([0, 0], [cos, sin], [-sin, cos]);
  }

  mirrored(flipped: boolean = true): Easel {
    return flipped ? this.plane([0, 0], [-1, 0]) : this;
  }

  /** With its left toward the light, whether or not it was mirrored. */
  unmirrored(): Easel {
    return this.mirrored(this.hand < 0);
  }

  /** With its right toward where the wind blows. */
  downwind(): Easel {
    return this.mirrored(this.hand !== this.#sketch.leeward);
  }

  /** For marks that lie under every shadow and standing thing. */
  onGround(): Easel {
    return this.#reframed({ onGround: true });
  }

  /** Gives whatever `draw` makes one heavier edge round the outside. */
  outlined(draw: () => void): void {
    this.#sketch.outlined(draw);
  }

  shape(path: Path, material: Material, tone: Tone = 'mid', weight: Weight = 'hair'): void {
    this.#add(path, true, (pen, final) => pen.shape(final, material, tone, weight));
  }

  patch(path: Path, material: Material, tone: Tone = 'mid'): void {
    this.#add(path, false, (pen, final) => pen.patch(final, material, tone));
  }

  line(path: Path, weight: Weight = 'hair'): void {
    this.#add(path, false, (pen, final) => pen.line(final, weight));
  }

  stroke(path: Path, width: number, material: Material, tone: Tone = 'mid'): void {
    const scaled = width * this.#frame.scale;
    this.#add(path, false, (pen, final) => pen.stroke(final, scaled, material, tone));
  }

  rod(path: Path, width: number, material: Material = 'wood', tone: Tone = 'mid'): void {
    const scaled = width * this.#frame.scale;
    this.#add(path, false, (pen, final) => pen.rod(final, scaled, material, tone));
  }

  shadow(path: Path): void {
    this.#sketch.shadows.push(...this.#moved(path));
  }

  glow(x: number, y: number, radius: number, source: Light['source'] = 'fire'): void {
    const at = this.#placed([x, y]);
    this.#sketch.lights.push({ at, radius: radius * this.#frame.scale, source });
  }

  #add(path: Path, solid: boolean, paint: Mark['paint']): void {
    this.#sketch.add({ commands: this.#moved(path), solid, paint }, this.#frame.onGround);
  }

  #reframed(change: Partial<Frame>): Easel {
    return new Easel(this.#sketch, this.theme, this.random, { ...this.#frame, ...change });
  }

  #turned([x, y]: Point): Point {
    const { across, down } = this.#frame;
    return [x * across[0] + y * down[0], x * across[1] + y * down[1]];
  }

  #placed(point: Point): Point {
    const { origin, across, down } = this.#frame;
    return [
      origin[0] + point[0] * across[0] + point[1] * down[0],
      origin[1] + point[0] * across[1] + point[1] * down[1],
    ];
  }

  #moved(path: Path): Command[] {
    // A lost coordinate would otherwise pair the rest up wrongly and draw nonsense in silence.
    if (/NaN|Infinity|undefined/.test(path)) throw new Error(`Not a path: ${path}`);
    const commands = commandsOf(path);
    for (const [, points] of commands)
      for (let index = 0; index < points.length; index++)
        points[index] = this.#placed(points[index]);
    return commands;
  }
}
