import { numbersIn } from './elements.ts';

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** `outer`, and within it an SVG `transform`. */
export function transformed(outer: Matrix, transform: string): Matrix {
  return transform.slice(0, -1).split(') ').map(matrixOf).reduce(product, outer);
}

function matrixOf(step: string): Matrix {
  const [name, list] = step.split('(');
  const [a, b, c, d, e, f] = numbersIn(list);
  if (name === 'matrix') return [a, b, c, d, e, f];
  if (name === 'translate') return [1, 0, 0, 1, a, b ?? 0];
  if (name === 'scale') return [a, 0, 0, b ?? a, 0, 0];
  if (name !== 'rotate') throw new Error(`A sheet cannot hold the transform ${name}.`);
  const [cos, sin] = [Math.cos((a * Math.PI) / 180), Math.sin((a * Math.PI) / 180)];
  return [cos, sin, -sin, cos, 0, 0];
}

function product([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}
