/** Each biome, with the values that it often or seldom takes. */
export const BIOMES = `# A biome offers values, often or seldom. The later actions pick among those that fit.
Action = Choose_Grassland()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeGrassland)
    _Often(TemperatureTemperate) _Seldom(TemperatureCold) _Seldom(TemperatureHot)
    _Often(GroundGrass)
    _Often(CliffsEarth) _Often(CliffsChalk) _Seldom(CliffsGranite)
    _Often(VegetationFocused) _Often(VegetationSparse)
    _Often(TreesBroadleaf) _Often(TreesAcacia) _Seldom(TreesBirch) _Seldom(TreesConifer)
<ACT_END>

Action = Choose_Forest()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeForest)
    _Often(TemperatureTemperate) _Seldom(TemperatureCold)
    _Often(GroundGrass) _Seldom(GroundMoss)
    _Often(CliffsEarth) _Often(CliffsGranite) _Seldom(CliffsChalk)
    _Often(VegetationDense) _Seldom(VegetationFocused)
    _Often(TreesBroadleaf) _Often(TreesBirch) _Seldom(TreesConifer)
<ACT_END>

Action = Choose_Rainforest()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeRainforest)
    _Often(TemperatureHot)
    _Often(GroundMoss) _Often(GroundGrass)
    _Often(CliffsEarth) _Often(CliffsBasalt) _Seldom(CliffsGranite) _Seldom(CliffsChalk)
    _Often(VegetationDense) _Seldom(VegetationFocused)
    _Often(TreesJungle) _Seldom(TreesPalm) _Seldom(TreesMangrove)
<ACT_END>

Action = Choose_Taiga()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeTaiga)
    _Often(TemperatureCold) _Seldom(TemperatureFreezing)
    _Often(GroundMoss) _Seldom(GroundGrass) _Seldom(GroundHeath)
    _Often(CliffsGranite) _Often(CliffsIce) _Seldom(CliffsEarth) _Seldom(CliffsBasalt)
    _Often(VegetationDense) _Often(VegetationFocused) _Seldom(VegetationSparse)
    _Often(TreesConifer) _Seldom(TreesBirch)
<ACT_END>

Action = Choose_Tundra()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeTundra)
    _Often(TemperatureCold) _Seldom(TemperatureFreezing)
    _Often(GroundHeath) _Often(GroundMoss)
    _Often(CliffsGranite) _Often(CliffsIce) _Seldom(CliffsBasalt)
    _Often(VegetationSparse) _Often(VegetationSporadic) _Seldom(VegetationFocused)
    _Often(TreesConifer) _Often(TreesBirch) _Seldom(TreesLeafless)
<ACT_END>

Action = Choose_Polar()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomePolar)
    _Often(TemperatureFreezing)
    _Often(CliffsIce) _Seldom(CliffsGranite) _Seldom(CliffsBasalt)
    _Often(VegetationNone) _Seldom(VegetationSporadic)
<ACT_END>

Action = Choose_Savannah()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeSavannah)
    _Often(TemperatureHot) _Seldom(TemperatureScalding)
    _Often(GroundGrass) _Often(GroundDirt)
    _Often(CliffsSandstone) _Often(CliffsEarth) _Seldom(CliffsGranite)
    _Often(VegetationSparse) _Seldom(VegetationFocused) _Seldom(VegetationSporadic)
    _Often(TreesAcacia) _Seldom(TreesPalm)
<ACT_END>

Action = Choose_Desert()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeDesert)
    _Often(TemperatureHot) _Often(TemperatureScalding)
    _Often(GroundSand) _Seldom(GroundDirt)
    _Often(CliffsSandstone) _Seldom(CliffsChalk)
    _Often(VegetationSparse) _Often(VegetationSporadic) _Seldom(VegetationNone)
    _Often(TreesCactus) _Often(TreesPalm)
<ACT_END>

Action = Choose_Swamp()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeSwamp)
    _Often(TemperatureTemperate) _Often(TemperatureHot) _Seldom(TemperatureCold)
    _Often(GroundMud) _Often(GroundMoss)
    _Often(CliffsEarth)
    _Often(VegetationDense) _Often(VegetationFocused)
    _Often(TreesMangrove) _Often(TreesBroadleaf) _Seldom(TreesLeafless) _Seldom(TreesJungle)
<ACT_END>

Action = Choose_Volcanic()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeVolcanic)
    _Often(TemperatureHot) _Often(TemperatureScalding) _Seldom(TemperatureTemperate)
    _Often(GroundAsh)
    _Often(CliffsBasalt)
    _Often(VegetationSparse) _Often(VegetationSporadic) _Seldom(VegetationNone)
    _Often(TreesLeafless) _Seldom(TreesPalm) _Seldom(TreesConifer)
<ACT_END>

Action = Choose_Highland()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeHighland)
    _Often(TemperatureCold) _Often(TemperatureTemperate)
    _Often(GroundHeath) _Often(GroundGrass) _Seldom(GroundMoss)
    _Often(CliffsGranite) _Seldom(CliffsBasalt) _Seldom(CliffsChalk)
    _Often(VegetationFocused) _Often(VegetationSparse) _Seldom(VegetationDense)
    _Often(TreesConifer) _Seldom(TreesBirch) _Seldom(TreesBroadleaf)
<ACT_END>

Action = Choose_Badlands()
  Precondition = {UNK}_Biome(Biome)
  Effect = _Biome(BiomeBadlands)
    _Often(TemperatureHot) _Seldom(TemperatureTemperate) _Seldom(TemperatureScalding)
    _Often(GroundDirt) _Seldom(GroundSand)
    _Often(CliffsSandstone) _Seldom(CliffsEarth)
    _Often(VegetationSparse) _Often(VegetationSporadic)
    _Often(TreesCactus) _Seldom(TreesLeafless) _Seldom(TreesAcacia) _Seldom(TreesConifer)
<ACT_END>`;
