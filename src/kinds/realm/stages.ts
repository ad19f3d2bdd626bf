import type { Point } from '../../geometry/point.ts';
import type { Stage } from '../../map/stages.ts';

const TEXTS = {
  Outline:
    'Noise laid over a simple shape decides what is land. The mission has a province for each stage of its quest, so the land is divided among them.',
  Sketch:
    'Each border is a range, a great river or a strait, with one way through. The places are spread over their provinces and joined by a rough sketch.',
  Relief:
    'Gentle plains noise is added to mountain noise that follows the ranges. The nearer the sketch, the less the mountains count, so passes open where roads must go.',
  Rivers:
    'Rain finds its lowest way to the sea, and wears valleys as it goes. Where enough gathers there is a river, and in the hollows there are lakes.',
  Roads:
    'Towns move to the water and caves to the foot of the mountains. Roads take the cheapest way between them, and bridge what they cannot go round.',
  Cover:
    'Height, slope and moisture decide the rest: woods where it is wet, sand where it is dry, marsh where it is low, and fields round the towns.',
};

export function stageOf(title: keyof typeof TEXTS, parts: Omit<Stage, 'title' | 'text'>): Stage {
  return { title, text: TEXTS[title], ...parts };
}

export function linesOf(things: readonly { points: Point[] }[]): Point[][] {
  return things.map(({ points }) => points);
}
