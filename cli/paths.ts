import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { InputError } from '../src/errors.ts';
import { unquoted } from './env-file.ts';

const VARIABLE = /\$\{(\w+)\}|\$([A-Za-z_]\w*)|%([A-Za-z_]\w*)%/g;

/**
 * A setting's path, with `~`, `$HOME`, `${HOME}` and `%USERPROFILE%` filled in as a shell would.
 * If something has the very name that was written, that is meant, so that no archive is lost.
 */
export function readPath(
  setting: string,
  written: string,
  variables: Record<string, string | undefined>,
): string {
  const fromHome = (path: string): string => resolve(path.replace(/^~(?=$|[/\\])/, homedir));
  if (existsSync(fromHome(written))) return fromHome(written);
  const known: typeof variables = { HOME: homedir(), PWD: process.cwd(), ...variables };
  const filled = unquoted(written).replace(VARIABLE, (whole, ...names: string[]) => {
    const value = known[names[0] ?? names[1] ?? names[2]];
    if (typeof value === 'string' && value) return value;
    throw new InputError(`${setting} uses ${whole}, which is not set. Write the path in full.`);
  });
  return fromHome(filled);
}
