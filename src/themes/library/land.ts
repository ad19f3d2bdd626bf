import { takeOffers, turnOf } from './turns.ts';

const WATER = turnOf('hydrography');
const RELIEF = turnOf('topography');
const CARVED = '[_Hydrography(HydrographyRivers) {OR} _Hydrography(HydrographyDry)]';
const NO_SWAMP = '{UNK}_Biome(BiomeSwamp)';

export const HYDROGRAPHY = `# Rivers and ponds are lava in a volcanic theme, and ice in a freezing one.
Action = Choose_Rivers()
  Weight = 38
  Precondition = ${WATER}
  Effect = _Hydrography(HydrographyRivers)
<ACT_END>

Action = Choose_Coast()
  Weight = 25
  Precondition = ${WATER}
  Effect = _Hydrography(HydrographyCoast)
<ACT_END>

Action = Choose_Island()
  Weight = 17
  Precondition = ${WATER}
  Effect = _Hydrography(HydrographyIsland)
<ACT_END>

Action = Choose_Ponds()
  Weight = 16
  Precondition = ${WATER}
  Effect = _Hydrography(HydrographyPonds)
<ACT_END>

Action = Choose_Dry()
  Weight = 45
  Precondition = ${WATER} {AND} _Biome(Arid)
  Effect = _Hydrography(HydrographyDry)
<ACT_END>

Action = Flood_Swamp()
  Weight = 70
  Precondition = ${WATER} {AND} _Biome(BiomeSwamp)
  Effect = _Hydrography(HydrographyPonds)
<ACT_END>`;

export const TOPOGRAPHY = `Action = Choose_Raised()
  Weight = 29
  Precondition = ${RELIEF}
  Effect = _Topography(TopographyRaised)
<ACT_END>

Action = Choose_DoublyRaised()
  Weight = 26
  Precondition = ${RELIEF} {AND} ${NO_SWAMP}
  Effect = _Topography(TopographyDoublyRaised)
<ACT_END>

Action = Choose_Mixed()
  Weight = 19
  Precondition = ${RELIEF}
  Effect = _Topography(TopographyMixed)
<ACT_END>

Action = Choose_Sunken()
  Weight = 11
  Precondition = ${RELIEF}
    {AND} {UNK}_Hydrography(HydrographyIsland) {AND} {UNK}_Biome(BiomeHighland)
  Effect = _Topography(TopographySunken)
<ACT_END>

Action = Choose_Canyon()
  Weight = 36
  Precondition = ${RELIEF} {AND} ${NO_SWAMP}
    {AND} ${CARVED}
  Effect = _Topography(TopographyCanyon)
<ACT_END>

Action = Raise_Peaks()
  Weight = 50
  Precondition = ${RELIEF}
    {AND} [_Biome(BiomeHighland) {OR} _Biome(BiomeVolcanic)]
  Effect = _Topography(TopographyDoublyRaised)
<ACT_END>

Action = Carve_Badlands()
  Weight = 70
  Precondition = ${RELIEF} {AND} _Biome(BiomeBadlands)
    {AND} ${CARVED}
  Effect = _Topography(TopographyCanyon)
<ACT_END>`;

export const CLIFFS = takeOffers(
  'cliffs',
  '[?value != CliffsIce {OR} _Temperature(TemperatureFreezing)]',
);
