/**
 * From 0 to 1, by chance but fixed for each pixel and `draw`. Engines round differently, and so lay
 * a stone more or fewer; with a stream of numbers, that would change every stone after it.
 */
export function lotAt(x: number, y: number, draw: number = 0): number {
  const mixed =
    Math.imul(Math.floor(x + 0.37), 0x27d4eb2d) ^
    Math.imul(Math.floor(y + 0.37) + 7919 * draw, 0x165667b1);
  const stirred = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (Math.imul(stirred ^ (stirred >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
}
