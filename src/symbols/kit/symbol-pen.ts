import { boundsOf, type Box } from '../../geometry/box.ts';
import { heading, moved, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Light } from '../../scene/marks.ts';
import type { Material, Tone } from '../../scene/materials.ts';
import { transformed, type Path } from '../../scene/path.ts';
import type { Pen, Weight } from '../../scene/pen.ts';
import { isBarren } from '../../scene/setting.ts';
import type { Country } from '../../themes/traits.ts';
import { SymbolDraft, type DraftMark } from './symbol-draft.ts';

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
const BARREN_BIOMES: readonly Country['biome'][] = ['desert', 'badlands', 'volcanic', 'polar'];

export interface SymbolSetting {
  theme: Country;
  random: Random;
  /** True if it will be shown large, and so can bear more detail and a finer edge. */
  grand?: boolean;
  /** The way that flags and smoke stream: west (-1), or else east. */
  leeward?: number;
  /** It is shrunk about the origin if it would not fit in this. */
  box?: Box;
}

/** Draws a symbol freehand, with the kit. */
export function drawSymbol(pen: Pen, setting: SymbolSetting, draw: (art: SymbolPen) => void): void {
  const draft = new SymbolDraft();
  draw(new SymbolPen(draft, setting));
  draft.finish(pen, setting.box);
}

/** A pen that can be moved, scaled, tilted, mirrored or laid on a wall. Outlines keep their weight. */
export class SymbolPen {
  readonly #draft: SymbolDraft;
  readonly #setting: SymbolSetting;
  readonly #frame: Frame;
  readonly random: Random;
  readonly theme: Country;

  constructor(draft: SymbolDraft, setting: SymbolSetting, frame: Frame = UNMOVED) {
    this.#draft = draft;
    this.#setting = setting;
    this.#frame = frame;
    this.theme = setting.theme;
    this.random = setting.random;
  }

  get snowy(): boolean {
    return this.theme.ground === 'snow';
  }

  /** True where ivy, moss and bushes grow. */
  get verdant(): boolean {
    return !isBarren(this.theme) && !BARREN_BIOMES.includes(this.theme.biome);
  }

  get grand(): boolean {
    return this.#setting.grand ?? false;
  }

  /** How tall it may stand. */
  get headroom(): number {
    return -(this.#setting.box?.top ?? -Infinity);
  }

  /** -1 when mirrored. */
  get hand(): number {
    const { across, down } = this.#frame;
    return Math.sign(across[0] * down[1] - across[1] * down[0]);
  }

  /** A direction on the sheet, as this pen must draw it however it is turned. */
  toward([x, y]: Point): Point {
    const { across, down } = this.#frame;
    const own: Point = [x * down[1] - y * down[0], y * across[0] - x * across[1]];
    return heading([0, 0], [own[0] * this.hand, own[1] * this.hand]);
  }

  /** The tone of a face that looks to this pen's left (-1) or right (1). */
  flank(side: number): Tone {
    return side * this.hand < 0 ? 'light' : 'shade';
  }

  /** The same, for a face that is never brighter than `mid`. */
  dimFlank(side: number): Tone {
    return this.flank(side) === 'light' ? 'mid' : 'shade';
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

  /** Wider and taller by these factors. A negative one mirrors it. */
  stretched(wide: number, tall: number): SymbolPen {
    return this.plane([0, 0], [wide, 0], [0, tall]);
  }

  /** Stouter or slimmer, and a little out of true, as no two are built alike. */
  proportioned(): SymbolPen {
    const slim = this.random.spread(0.09);
    const tall = Math.min(1 + slim, 0.45 + this.headroom / 160);
    return this.plane(
      [0, 0],
      [Math.min(1.02, 1 - slim * 1.3), 0],
      [this.random.spread(0.025), tall],
    );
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
    return this.mirrored(this.hand !== (this.#setting.leeward ?? 1));
  }

  /** For marks that lie under every shadow and standing thing. */
  onGround(): SymbolPen {
    return this.#reframed({ onGround: true });
  }

  /** Gives whatever `draw` makes one heavier edge round the outside. */
  outlined(draw: () => void): void {
    this.#draft.outlined(draw, this.grand ? 1.7 : 2.3);
  }

  /** Makes whatever `draw` makes fill a box, for a pose whose reach is not known beforehand. */
  fitted({ left, top, right, bottom }: Box, rest: 'bottom' | 'middle', draw: () => void): void {
    const box = boundsOf([this.#placed([left, top]), this.#placed([right, bottom])]);
    this.#draft.fitted(draw, box, rest);
  }

  /** Sinks whatever `draw` makes in water or earth, whose surface is level with the origin. */
  sunk(draw: () => void): void {
    this.#draft.above(draw, this.#frame.origin[1]);
  }

  /** One shape with that heavier edge. */
  outlinedShape(path: Path, material: Material, tone: Tone = 'mid'): void {
    this.outlined(() => this.shape(path, material, tone));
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
    return new SymbolPen(this.#draft, this.#setting, { ...this.#frame, ...change });
  }

  #turned([x, y]: Point): Point {
    const { across, down } = this.#frame;
    return [x * across[0] + y * down[0], x * across[1] + y * down[1]];
  }

  #placed(point: Point): Point {
    return moved(this.#frame.origin, this.#turned(point), 1);
  }

  #moved(path: Path): Path {
    const { origin, across, down } = this.#frame;
    return transformed(path, [...across, ...down, ...origin]);
  }
}
