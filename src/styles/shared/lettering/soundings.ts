import type { Drawing } from '../../../output/drawing.ts';
import type { Sounding } from '../../../scene/marks.ts';
import { FELL } from './fell.ts';
import { printed, setCentred } from './text.ts';

export function drawSounding({ text, at, size }: Sounding, colour: string): Drawing {
  return printed(setCentred(text, { font: FELL.italic, size }, at), colour);
}
