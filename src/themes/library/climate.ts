import { takeOffers, turnOf } from './turns.ts';

const FREEZING = '_Temperature(TemperatureFreezing)';
const COLD_WINTER = '[_Temperature(TemperatureCold) {AND} _Season(SeasonWinter)]';

export const TEMPERATURE = `# Temperature is the region's climate, so a hot winter is still mild.
${takeOffers('temperature')}`;

export const SEASON = `Action = Choose_Spring()
  Precondition = ${turnOf('season')}
  Effect = _Season(SeasonSpring)
<ACT_END>

# Only at the poles does a summer freeze.
Action = Choose_Summer()
  Weight = 1.1
  Precondition = ${turnOf('season')}
    {AND} [{UNK}${FREEZING} {OR} _Biome(BiomePolar)]
  Effect = _Season(SeasonSummer)
<ACT_END>

Action = Choose_Autumn()
  Precondition = ${turnOf('season')}
  Effect = _Season(SeasonAutumn)
<ACT_END>

Action = Choose_Winter()
  Weight = 0.7
  Precondition = ${turnOf('season')}
  Effect = _Season(SeasonWinter)
<ACT_END>`;

export const GROUND = `# Snow always lies where it freezes, mostly in a cold winter, and at times in a temperate one.
${takeOffers('ground', `{UNK}${FREEZING}`)}

Action = Lay_DeepSnow()
  Weight = 8
  Precondition = ${turnOf('ground')}
    {AND} [${FREEZING} {OR} ${COLD_WINTER}]
  Effect = _Ground(GroundSnow)
<ACT_END>

Action = Lay_WinterSnow()
  Weight = 1.2
  Precondition = ${turnOf('ground')}
    {AND} _Temperature(TemperatureTemperate) {AND} _Season(SeasonWinter)
    {AND} {UNK}_Biome(BiomeVolcanic) {AND} {UNK}_Biome(Arid)
  Effect = _Ground(GroundSnow)
<ACT_END>`;
