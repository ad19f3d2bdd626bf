import type { Point } from '../../geometry/point.ts';
import { MARKS, type Mark, type Stage } from '../../map/stages.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import { diamond, ellipse, polyline, type Path } from '../../scene/path.ts';

export const PALE = '#fffaf0';
const DARK = '#241c26';
/** With more lines or dots than this, each is drawn finer. */
const FEW = 40;

/** How each sort of mark looks, in words. */
export const MARK_LOOKS: Record<Mark, string> = {
  guides: 'dashed line',
  barriers: 'thick black line',
  lines: 'red line',
  dots: 'gold dot',
  gates: 'purple diamond',
};

/** Each mark has a pale edge, so that it reads on any ground. `unit` is a pixel, and `placed` gives a point in the same units. */
export function drawMarks(
  marks: Pick<Stage, Mark>,
  unit: number,
  placed: (point: Point) => Point,
): Drawing {
  const pathOf = (lines: Stage['lines'] = []): Path =>
    lines.map((line) => polyline(line.map(placed)));
  const fineness = ({ length }: readonly unknown[] = []): number =>
    Math.max(0.6, Math.min(1, Math.sqrt(FEW / length)));
  const edged = (path: Path, colour: string, width: number, dashes?: number[]): Drawing => [
    stroked(path, PALE, width + 3.5 * unit, 0.85),
    stroked(path, colour, width, 1, dashes),
  ];
  const token = (path: Path, colour: string, radius: number): Drawing => [
    stroked(path, PALE, 0.8 * radius, 0.9),
    filled(path, colour),
    stroked(path, DARK, 0.25 * radius),
  ];

  const radius = 12 * unit * fineness(marks.dots);
  const discs = (marks.dots ?? []).map((dot) => ellipse(...placed(dot), radius));
  const diamonds = (marks.gates ?? []).map((gate) => diamond(...placed(gate), 17 * unit));
  const drawn: Record<Mark, Drawing> = {
    guides: edged(pathOf(marks.guides), '#3b4a66', 3 * unit, [7 * unit, 8 * unit]),
    barriers: edged(pathOf(marks.barriers), DARK, 8 * unit),
    lines: edged(pathOf(marks.lines), '#c22a1c', 6 * unit * fineness(marks.lines)),
    dots: token(discs, '#ffc928', radius),
    gates: token(diamonds, '#b04fe0', 12 * unit),
  };
  return MARKS.map((mark) => drawn[mark]);
}
