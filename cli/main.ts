import { createRequire } from 'node:module';
import { Command } from 'commander';
import { autocorrectionIn } from './autocorrect.ts';
import { backfillCommand } from './backfill.ts';
import { backupCommand } from './backup.ts';
import { dailyCommand } from './daily.ts';
import { doctorCommand } from './doctor.ts';
import { generateCommand } from './generate.ts';
import { listCommand } from './list.ts';
import { pinCommand } from './pin.ts';
import { planCommand } from './plan.ts';
import { postCommand } from './post.ts';
import { serveCommand } from './serve.ts';
import { sheetCommand } from './sheet.ts';
import { startCommand } from './start.ts';
import { surveyCommand } from './survey.ts';
import { complain, describeError, oneLine } from './terminal.ts';
import { whyCommand } from './why.ts';

const COMMANDS = [
  startCommand,
  serveCommand,
  dailyCommand,
  backfillCommand,
  listCommand,
  whyCommand,
  pinCommand,
  postCommand,
  doctorCommand,
  backupCommand,
  generateCommand,
  sheetCommand,
  surveyCommand,
  planCommand,
];

const manifest = createRequire(import.meta.url)('hinterland/package.json') as {
  version: string;
  description: string;
};

const autocorrection = autocorrectionIn(process.argv.slice(2));
const fail = (message: string): void =>
  complain(autocorrection ? `${autocorrection} (${message})` : message);

const program = new Command('hinterland')
  .description(manifest.description)
  .version(manifest.version)
  // Or `generate --version 1` would print ours, and seem to have worked.
  .enablePositionalOptions()
  .configureOutput({
    outputError: (text) => fail(oneLine(text.replace(/^error: /, ''))),
  });
for (const command of COMMANDS) program.addCommand(command().copyInheritedSettings(program));

// A reader may stop early, as in `hinterland list | head`. The work goes on without it.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  complain(`Cannot write the output: ${error.message}`);
  process.exitCode = 1;
});

try {
  await program.parseAsync();
  if (autocorrection) complain(`Note that ${autocorrection}`);
} catch (error) {
  fail(describeError(error));
  process.exitCode = 1;
}
