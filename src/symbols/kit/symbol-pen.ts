import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Light } from '../../scene/marks.ts';
import type { Material, Tone } from '../../scene/materials.ts';
import { transformed, type Path } from '../../scene/path.ts';
import type { Weight } from '../../scene/pen.ts';
import type { Country } from '../../themes/traits.ts';
import type { DraftMark, SymbolDraft } from './symbol-draft.ts';

/** Where a pen's origin and unit axes lie in the draft. */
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
export class SymbolPen {
  readonly random: Random;
  readonly theme: Country;
  readonly #draft: SymbolDraft;
  readonly #frame: Frame;

  constructor(draft: SymbolDraft, theme: Country, random: Random, frame: Frame = UNMOVED) {
    this.#draft = draft;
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
    return this.#draft.grand;
  }

  /** -1 when mirrored. */
  get hand(): number {
    const { across, down } = this.#frame;
    return Math.sign(across[0] * down[1] - across[1] * down[0]);
  }

  /** The tone of a face that looks to this pen's left (-1) or right (1). */
  flank(side: number): Tone {
    return side * this.hand < 0 ? 'light' : 'shade';
  }

  /** A pen on any flat surface, given by its origin and unit axes. */
  plane(origin: Point, across: Point, down: Point = [0, 1], scale: number = 1): SymbolPen {
    return this.#reframed({
      origin: this.#placed(origin),
      across: this.#turned(across),
      down: this.#turned(down),
      scale: this.#frame.scale * scale,
    });
  }

  at(x: number, y: number, scale: number = 1): SymbolPen {
    return this.plane([x, y], [scale, 0], [0, scale], scale);
  }

  /** Leaning clockwise, in radians. */
  tilted(angle: number): SymbolPen {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return this.plane([0, 0], [cos, sin], [-sin, cos]);
  }

  mirrored(flipped: boolean = true): SymbolPen {
    return flipped ? this.plane([0, 0], [-1, 0]) : this;
  }

  /** With its left toward the light, whether or not it was mirrored. */
  unmirrored(): SymbolPen {
    return this.mirrored(this.hand < 0);
  }

  /** With its right toward where the wind blows. */
  downwind(): SymbolPen {
    return this.mirrored(this.hand !== this.#draft.leeward);
  }

  /** For marks that lie under every shadow and standing thing. */
  onGround(): SymbolPen {
    return this.#reframed({ onGround: true });
  }

  /** Gives whatever `draw` makes one heavier edge round the outside. */
  outlined(draw: () => void): void {
    this.#draft.outlined(draw);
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
    this.#draft.shadows.push(this.#moved(path));
  }

  glow(x: number, y: number, radius: number, source: Light['source'] = 'fire'): void {
    const at = this.#placed([x, y]);
    this.#draft.lights.push({ at, radius: radius * this.#frame.scale, source });
  }

  #add(path: Path, solid: boolean, paint: DraftMark['paint']): void {
    this.#draft.add({ path: this.#moved(path), solid, paint }, this.#frame.onGround);
  }

  #reframed(change: Partial<Frame>): SymbolPen {
    return new SymbolPen(this.#draft, this.theme, this.random, { ...this.#frame, ...change });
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

  #moved(path: Path): Path {
    const { origin, across, down } = this.#frame;
    return transformed(path, [...across, ...down, ...origin]);
  }
}
