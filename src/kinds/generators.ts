import type { Kind } from '../spec/types.ts';
import type { KindOfMap } from './kind.ts';
import { cave } from './cave/index.ts';
import { dungeon } from './dungeon/index.ts';
import { realm } from './realm/index.ts';
import { reef } from './reef/index.ts';
import { town } from './town/index.ts';
import { wilds } from './wilds/index.ts';

export const KINDS_OF_MAP: Record<Kind, KindOfMap> = { wilds, realm, cave, dungeon, reef, town };
