export { generator as wilds } from './wilds/index.ts';
export { generator as realm } from './realm/index.ts';
export { generator as cave } from './cave/index.ts';
export { generator as dungeon } from './dungeon/index.ts';
export { generator as reef } from './reef/index.ts';
export { generator as town } from './town/index.ts';
