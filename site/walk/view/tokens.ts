// The pieces that stand on the map, about 30 units tall, each with its foot at the origin.

export const COLOURS = {
  ink: '#2b211b',
  paper: '#fbf4df',
  red: '#c23a28',
  gold: '#f0bf45',
  green: '#3d7a45',
  wood: '#8a5a34',
  skin: '#f0cfa4',
};

type Part = readonly [path: string, fill: string];
export type Token = readonly Part[];

const { ink, paper, red, gold, green, wood, skin } = COLOURS;

function disc(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;
}

function pin(colour: string): Part {
  return ['M0 0L-4.5 -6.5A11.5 11.5 0 1 1 4.5 -6.5Z', colour];
}

/** Facing east. `stride` is -1, 0 or 1, for the legs. */
export function traveller(stride: number): Token {
  const leg = (hip: number, swing: number): Part => [
    `M${hip - 1.4} -7h2.8L${hip + swing + 1.4} -1.5h1.6V0.5H${hip + swing - 1.4}Z`,
    ink,
  ];
  const staff = 'M8.4 0.5L9.6 -27h1.8L10.2 0.5Z';
  const pack = 'M-4 -19q-7 -1 -7 5v4q3 2 7 0Z';
  const cloak = 'M-3.5 -20h7Q6 -14 7 -5.5Q0 -3 -7.5 -5.5Q-6 -14 -3.5 -20Z';
  const hat = 'M-7.5 -24Q-4 -26 -3.5 -27L-2 -33Q2.5 -31 4 -27Q5.5 -26 8.5 -25.5Q0 -22.5 -7.5 -24Z';
  return [
    leg(-2.2, -3 * stride),
    leg(2.2, 3 * stride),
    [staff, wood],
    [pack, wood],
    [cloak, red],
    [disc(0.8, -22, 4.2), skin],
    [hat, green],
    [disc(9.4, -14, 1.9), skin],
  ];
}

const HULL = 'M-15 -9h6l1 2.5H10l8 -3.5Q14 1 8 2H-10Q-14 -1 -15 -9Z';
const MAINSAIL = 'M-9 -27H3Q8 -18 4 -9H-9Q-5 -18 -9 -27Z';
const JIB = 'M4.5 -26Q13 -20 17 -11L7 -10Q9 -18 4.5 -26Z';
export const SHIP: Token = [
  ['M-2.6 -6V-34h1.4V-6Z', wood],
  ['M-1.5 -34l9 2.2l-9 2.4Z', red],
  [JIB, paper],
  [MAINSAIL, paper],
  [HULL, red],
];

const BLADE = 'M-1.2 -17h2.4v3.6h2.8v1.8h-2.8v1h2.8v1.8h-5.2Z';
const SHACKLE = 'M-4.6 -18v-3a4.6 4.6 0 0 1 9.2 0v3h-2.2v-3a2.4 2.4 0 0 0 -4.8 0v3Z';
const SHACKLE_OPEN = 'M-4.6 -18v-4a4.6 4.6 0 0 1 9.2 -1h-2.2a2.4 2.4 0 0 0 -4.8 1v4Z';
const PADLOCK = 'M-6 -18.5h12v8.5h-12Z';
const STAR =
  'M0 -26l2.5 5.8 6.2 .5 -4.7 4.1 1.4 6.1 -5.4 -3.3 -5.4 3.3 1.4 -6.1 -4.7 -4.1 6.2 -.5Z';

export const PINS = {
  place: [pin(paper), [disc(0, -17, 3.2), ink]],
  entrance: [pin(paper), ['M-5 -11v-7a5 5 0 0 1 10 0v7Z', ink]],
  key: [pin(gold), [BLADE, ink], [disc(0, -21, 4), ink], [disc(0, -21, 2.2), gold]],
  goal: [pin(red), [STAR, gold]],
  shut: [pin(red), [SHACKLE, paper], [PADLOCK, paper]],
  open: [pin(green), [SHACKLE_OPEN, paper], [PADLOCK, paper]],
} satisfies Record<string, Token>;

/** Points east, from a little way off. */
export const NEEDLE: Token = [['M47 0L32 -8L35.5 0L32 8Z', ink]];

/** Draws a token at the context's origin, with a pale edge so that it stands out on any ground. */
export function drawToken(context: CanvasRenderingContext2D, token: Token): void {
  const parts = token.map(([path, fill]) => [new Path2D(path), fill] as const);
  [context.strokeStyle, context.lineWidth] = [paper, 4];
  for (const [path] of parts) context.stroke(path);
  [context.strokeStyle, context.lineWidth] = [ink, 1];
  for (const [path, fill] of parts) {
    context.fillStyle = fill;
    context.fill(path);
    context.stroke(path);
  }
}
