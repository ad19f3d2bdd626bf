const STRIDE = 7;

/** About the value under which this share of a field lies, judged from a sample of its cells. */
export function quantile(field: Float32Array, share: number): number {
  const sample = new Float32Array(Math.ceil(field.length / STRIDE));
  for (let index = 0; index < sample.length; index++) sample[index] = field[index * STRIDE];
  return sample.sort()[Math.min(sample.length - 1, Math.floor(sample.length * share))];
}
