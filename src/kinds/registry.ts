import type { Kind } from '../spec/types.ts';
import type { KindOfMap } from './kind.ts';
import { wilds } from './wilds/index.ts';

export const KINDS_OF_MAP: Record<Kind, KindOfMap> = { wilds };
