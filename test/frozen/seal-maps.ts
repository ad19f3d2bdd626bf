// Tries random specs of one version, and pins those that reach what its seal does not. It only adds.
//   seal-maps.ts wilds-v1 [SPECS] [BATCH] [QUERY...]
//     Another BATCH, which is any word, gives other specs. A QUERY, such as seed=a&size=small, is tried too.
//   seal-maps.ts unreached
//     Lists the branches that no pinned map reaches
import { writeFileSync } from 'node:fs';
import seedrandom from 'seedrandom';
import { allBranches, takeBranches } from './branches.ts';

const { DIFFICULTIES, fileOf, make, sealOf, valuesOf, VERSIONS } = await import('./sealed-maps.ts');

/** For a version's quick maps, as timed under coverage, which is about three times slower than a test. */
const QUICK_MILLISECONDS = 3000;
/** One map can pass through a branch and show nothing of it, so the thorough tier seeks several. */
const MAPS_PER_BRANCH = 8;
const EXTREMES = ['40x40', '40x400', '400x40', '400x400'];
const ODD_SEEDS = [
  '霧の谷 🗺',
  'ΟΔΟΣ Ή',
  'Cafe\u0301, NO.',
  '-0.5e',
  '𝔵'.repeat(58),
  'long '.repeat(11),
];

function randomQuery({ traits: { size: named, ...traits } }, tag, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const side = (most) => 40 + Math.floor(random() * (most - 39));
  const cells = (most) => `${side(most)}x${side(most)}`;
  const rare = pick([pick(EXTREMES), pick(EXTREMES), cells(400), `40x${side(400)}`]);
  const usual = pick([undefined, pick(named), '40x40', cells(50), cells(70), cells(110)]);
  // A whole theme is taken as given, however incoherent; a part of one may be refused.
  const share = pick([0, 0.1, 0.3, 1, 1]);
  const size = random() < 0.05 ? rare : (usual ?? (share === 1 ? pick(named) : undefined));
  const pins = Object.entries(traits).filter(() => random() < share);
  return String(
    new URLSearchParams({
      seed: random() < 0.03 ? pick(ODD_SEEDS) + tag.slice(-6) : tag,
      ...(size && { size }),
      ...(random() < 0.5 && { difficulty: pick(DIFFICULTIES) }),
      ...Object.fromEntries(pins.map(([trait, values]) => [trait, pick(values)])),
    }),
  );
}

async function measure(version, query) {
  const start = process.threadCpuUsage();
  const { outcome, values } = make(version, query);
  const cost = 1 + process.threadCpuUsage(start).user / 1000;
  // Sizes in cells are too many to seek, but for the extremes.
  const sought = values.filter(
    (value) => !/^size=\d/.test(value) || EXTREMES.includes(value.slice(5)),
  );
  const odd = ODD_SEEDS.filter((seed) => new URLSearchParams(query).get('seed').startsWith(seed));
  return { query, outcome, cost, reached: [...sought, ...odd, ...(await takeBranches())] };
}

async function measureAll(version, queries) {
  const cases = [];
  for (const query of queries) cases.push(await measure(version, query));
  return cases;
}

/** A greedy cover: adds to `chosen` the case of most worth for its cost, while any has worth. */
function extend(chosen, candidates, worthOf, budget = Infinity) {
  const times = new Map();
  const count = ({ reached, cost }) => {
    for (const name of reached) times.set(name, (times.get(name) ?? 0) + 1);
    budget -= cost;
  };
  const rate = ({ reached, cost }) =>
    reached.reduce((sum, name) => sum + worthOf(name, times.get(name) ?? 0), 0) / cost;
  chosen.forEach(count);
  const queue = candidates.filter((one) => !chosen.includes(one)).map((one) => [one, rate(one)]);
  // Rates only fall, so just the best needs rating again.
  while (queue.length > 0) {
    const [best, before] = queue.sort((one, other) => one[1] - other[1]).pop();
    const after = rate(best);
    if (after === 0 || best.cost > budget) continue;
    if (after < before) queue.push([best, after]);
    else count(chosen[chosen.push(best) - 1]);
  }
}

async function search(version, specs, batch, given) {
  const seal = sealOf(version);
  const random = seedrandom(`${version.name}/${batch}`);
  const queries = Array.from({ length: specs }, (_, n) => randomQuery(version, batch + n, random));
  const fresh = [...given, ...queries].filter(
    (query) => !(query in seal.quick || query in seal.thorough),
  );
  const found = await measureAll(version, fresh);
  const quick = await measureAll(version, Object.keys(seal.quick));
  const thorough = await measureAll(version, Object.keys(seal.thorough));

  const values = new Set(valuesOf(version));
  extend(quick, found, (name, times) => Number(times === 0 && values.has(name)));
  extend(quick, found, (_, times) => Number(times === 0), QUICK_MILLISECONDS);
  const all = [...quick, ...thorough];
  extend(all, found, (_, times) => Number(times < MAPS_PER_BRANCH));

  for (const one of all)
    seal[quick.includes(one) ? 'quick' : 'thorough'][one.query] ??= one.outcome;
  writeFileSync(fileOf(version), `${JSON.stringify(seal, null, 2)}\n`);
  const reach = (cases) => new Set(cases.flatMap(({ reached }) => reached)).size;
  console.log(
    `${quick.length} quick maps reach ${reach(quick)}, and all ${all.length} reach ${reach(all)}.`,
  );
}

const [name, specs = 800, batch = 'a', ...given] = process.argv.slice(2);
const version = VERSIONS.find((one) => one.name === name);
const reached = new Set(await takeBranches());
if (version) await search(version, Number(specs), batch, given);
else if (name === 'unreached') {
  for (const one of VERSIONS) {
    const { quick, thorough } = sealOf(one);
    for (const query of Object.keys({ ...quick, ...thorough })) make(one, query);
  }
  for (const branch of await takeBranches()) reached.add(branch);
  for (const branch of allBranches()) if (!reached.has(branch)) console.log(branch);
} else {
  console.error(`Give "unreached" or a version: ${VERSIONS.map((one) => one.name).join(', ')}.`);
  process.exitCode = 2;
}
