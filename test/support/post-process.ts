// Usage: post-process.ts FOLDER [--die-once-made]
// Makes and posts today's map, with the accounts in the environment, when standard input ends.
import { Archive } from '../../db/archive.ts';
import { botOn } from './bot.ts';

const [folder, dieOnceMade] = process.argv.slice(2);
console.log('ready');
await process.stdin.toArray();

const archive = new Archive(folder);
const bot = botOn(archive, process.env);
if (dieOnceMade) bot.job.report.made = () => process.kill(process.pid, 'SIGKILL');
await bot.daily();
for (const { error } of bot.log) if (error) console.error(error);
process.exitCode = bot.job.sender.overdue().length;
archive.close();
