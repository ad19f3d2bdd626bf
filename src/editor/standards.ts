import { FACTS, KINDS } from '../spec/kinds.ts';

export const STANDARDS = Object.fromEntries(
  KINDS.map((kind) => [kind, FACTS[kind].editor.standards]),
);
