import { Command } from 'commander';
import { InputError } from '../src/errors.ts';
import { loadLibrary } from '../src/planner/library.ts';
import type { Source } from '../src/planner/syntax.ts';
import { describeFailure, track, type Tally } from '../src/planner/track.ts';
import { Random } from '../src/random/random.ts';
import { listOf } from '../src/spec/choice.ts';
import { DEFAULT_KIND, KINDS, resolveKind } from '../src/spec/kinds.ts';
import { planOf } from '../src/themes/plan-theme.ts';
import { readSource } from './library-file.ts';
import { wholeNumber } from './numbers.ts';
import { showProgress } from './output.ts';

const MOST_RUNS = 1_000_000;
const PROGRESS_STEP = 100;
const BAR_WIDTH = 30;

interface PlanOptions {
  kind?: string;
  count: number;
  seed: string;
  json?: boolean;
  printLibrary?: boolean;
}

export function planCommand(): Command {
  return new Command('plan')
    .description('run the theme planner many times, and show how often each fact comes up')
    .argument('[library...]', 'the files of a planning library (default: the built-in themes)')
    .option('--kind <kind>', `whose built-in library: ${listOf(KINDS)} (default: ${DEFAULT_KIND})`)
    .option('--count <n>', 'how many runs', wholeNumber(1, MOST_RUNS), 1000)
    .option('--seed <text>', 'the same seed gives the same runs', 'plan')
    .option('--json', 'print JSON')
    .option('--print-library', 'print the built-in library, to start your own from')
    .action(plan);
}

async function plan(files: string[], options: PlanOptions): Promise<void> {
  if (options.kind !== undefined && files.length > 0) {
    throw new InputError('--kind picks a built-in library, so it takes no file');
  }
  const builtIn = planOf(resolveKind(options.kind)).library;
  if (options.printLibrary) {
    if (files.length > 0) {
      throw new InputError(`--print-library takes no file; to save it, add: > ${files[0]}`);
    }
    process.stdout.write(builtIn.text);
    return;
  }
  const { count } = options;
  const sources: Source[] = files.length > 0 ? [] : [builtIn];
  for (const file of files) sources.push(await readSource(file));
  const tally = track(loadLibrary(sources), count, new Random(options.seed), (done) => {
    if (done % PROGRESS_STEP === 0) showProgress(done, count);
  });
  showProgress(count, count);
  if (options.json) process.stdout.write(`${JSON.stringify(tally, null, 2)}\n`);
  else if (tally.solved > 0) process.stdout.write(report(tally));
  if (tally.solved === 0 && tally.failure) throw new InputError(describeFailure(tally.failure));
}

function report({ runs, solved, facts, unusedActions, failure }: Tally): string {
  const width = Math.max(...Object.keys(facts).map((fact) => fact.length));
  const states = Map.groupBy(Object.entries(facts), ([fact]) => fact.split('(')[0]);
  const row = ([fact, share]: [string, number]): string => {
    const percent = `${(share * 100).toFixed(1)}%`.padStart(7);
    return `${fact.padEnd(width)} ${percent}  ${'█'.repeat(Math.round(share * BAR_WIDTH))}`.trimEnd();
  };
  const paragraphs = [
    ...[...states.values()].map((rows) => rows.map(row).join('\n')),
    `Solved ${solved} of ${runs} runs.${failure ? ` In the others, ${describeFailure(failure)}` : ''}`,
    unusedActions.length > 0
      ? `Unused actions: ${unusedActions.join(', ')}`
      : 'Every action was used.',
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
