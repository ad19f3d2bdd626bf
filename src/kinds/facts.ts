// A line for each kind. src/spec/kinds.ts derives the type `Kind` from these names.
export { facts as wilds } from './wilds/facts.ts';
export { facts as realm } from './realm/facts.ts';
export { facts as cave } from './cave/facts.ts';
export { facts as dungeon } from './dungeon/facts.ts';
export { facts as reef } from './reef/facts.ts';
export { facts as town } from './town/facts.ts';
