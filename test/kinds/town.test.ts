import { describeEveryKind, mapsOf } from '../support/every-kind.ts';

const maps = mapsOf('town');
describeEveryKind('town', maps);
