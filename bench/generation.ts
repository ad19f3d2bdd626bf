import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as rot from 'rot-js';
import { createNoise2D } from 'simplex-noise';
import { generateMap, type Kind, type MapOptions } from '../src/generate.ts';
import { Random } from '../src/random/random.ts';
import { reefNoise } from '../src/kinds/reef/noise.ts';
import { KINDS, latestOf } from '../src/spec/kinds.ts';
import { medians, type Row, type Trial } from './measure.ts';

const RUNS = 61;
const NOISE = { side: 1024, octaves: 5, frequency: 4, persistence: 0.5 };

// Each run has its own seed, and so its own theme and difficulty.
const making =
  (kind: Kind, size: MapOptions['size'], version: MapOptions['version'] = 'latest'): Trial =>
  (run) =>
    generateMap({ kind, version, size, seed: `bench ${run + 100}` });

function cellular(run: number): void {
  rot.RNG.setSeed(run + 100);
  const map = new rot.Map.Cellular(100, 100);
  map.randomize(0.5);
  for (let generation = 0; generation < 5; generation++) map.create();
  map.connect(() => undefined, 0);
}

function digger(run: number): void {
  rot.RNG.setSeed(run + 100);
  new rot.Map.Digger(100, 100).create(() => undefined);
}

function simplex(run: number): void {
  const { side, octaves, frequency, persistence } = NOISE;
  const noise = createNoise2D(new Random(`${run}`).next);
  const field = new Float32Array(side * side);
  for (let octave = 0; octave < octaves; octave++) {
    const [scale, amplitude] = [(frequency << octave) / side, persistence ** octave];
    for (let y = 0; y < side; y++)
      for (let x = 0; x < side; x++) field[y * side + x] += amplitude * noise(x * scale, y * scale);
  }
}

function reef(run: number): void {
  const { side, octaves, frequency, persistence } = NOISE;
  reefNoise(new Random(`${run}`), {
    width: side,
    height: side,
    octaves,
    frequency: [frequency, frequency],
    persistence,
  });
}

export async function* againstPeers(): AsyncGenerator<Row> {
  const against = async (
    work: string,
    own: Trial,
    peer: string,
    other: Trial,
    target: number,
    runs = RUNS,
  ): Promise<Row> => {
    const [ours, theirs] = await medians(runs, own, other);
    return { work, ours, peer, theirs, target };
  };
  yield against('`wilds`, 100×100', making('wilds', '100x100'), 'rot-js `Cellular`', cellular, 0.5);
  yield against('`dungeon`, 100×100', making('dungeon', '100x100'), 'rot-js `Digger`', digger, 1);
  yield against('Reef noise, 1024², 5 octaves', reef, 'simplex-noise', simplex, 0.5, 11);
  for (const kind of KINDS)
    yield against(
      `\`${kind}\`, medium`,
      making(kind, 'medium'),
      'rot-js `Cellular`',
      cellular,
      3,
      31,
    );
  for (const kind of KINDS.filter((each) => latestOf(each) > 1))
    yield against(
      `\`${kind}\`, medium`,
      making(kind, 'medium'),
      'its version 1',
      making(kind, 'medium', 1),
      1.5,
      61,
    );
}

export async function* scaling(): AsyncGenerator<Row> {
  const peakMb = (kind: Kind, size: string): number =>
    Number(
      execFileSync(process.execPath, [join(import.meta.dirname, 'peak-memory.ts'), kind, size], {
        encoding: 'utf8',
      }),
    );
  for (const kind of KINDS) {
    const [ours, theirs] = await medians(15, making(kind, '316x316'), making(kind, '100x100'));
    const row = { peer: 'itself at 100×100', target: 13 };
    yield { ...row, work: `\`${kind}\`, 316×316`, ours, theirs };
    yield {
      ...row,
      work: `\`${kind}\`, 316×316, memory`,
      ours: peakMb(kind, '316x316'),
      theirs: peakMb(kind, '100x100'),
      unit: 'MB',
    };
  }
}
