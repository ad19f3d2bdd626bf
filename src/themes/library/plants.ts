import { takeOffers, turnOf } from './turns.ts';

const SOME_GROW = '{UNK}_Vegetation(VegetationNone)';
const TREE_RULES = [
  `${SOME_GROW} {AND} {UNK}_Ground(GroundSnow)`,
  '[{NOT}Deciduous(?value) {OR} {UNK}_Season(SeasonWinter)]',
  '[{NOT}Tropical(?value) {OR} _Temperature(Warm)]',
  '[{NOT}Northern(?value) {OR} {UNK}_Temperature(Warm)]',
];

export const VEGETATION = takeOffers('vegetation');

export const TREES = `${takeOffers('trees', ...TREE_RULES)}

Action = Dust_Trees()
  Weight = 4
  Precondition = ${turnOf('trees')}
    {AND} ${SOME_GROW} {AND} _Ground(GroundSnow)
  Effect = _Trees(TreesSnowy)
<ACT_END>

Action = Shed_Leaves()
  Weight = 0.8
  Precondition = ${turnOf('trees')}
    {AND} ${SOME_GROW} {AND} _Season(SeasonWinter) {AND} {UNK}_Temperature(Warm)
    {AND} [_Often(Deciduous) {OR} _Seldom(Deciduous)]
  Effect = _Trees(TreesLeafless)
<ACT_END>

Action = Plant_Nothing()
  Precondition = ${turnOf('trees')} {AND} _Vegetation(VegetationNone)
  Effect = _Trees(TreesNone)
<ACT_END>`;
