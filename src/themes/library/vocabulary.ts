import { declareTraits } from '../trait-facts.ts';
import { TRAITS } from '../traits.ts';

/** The names that the library of themes and the library of sights share. */
export const VOCABULARY = `${declareTraits(TRAITS)}

# A value may have several types. In a condition, a type stands for any of its values.
<<type>>
>Warm
TemperatureHot TemperatureScalding
>Arid
BiomeDesert BiomeBadlands BiomeSavannah
>Sea
HydrographyIsland HydrographyCoast
>Hilly
TopographyRaised TopographyDoublyRaised TopographyMixed
>Deciduous
TreesBroadleaf TreesBirch
>Tropical
TreesAcacia TreesCactus TreesPalm TreesJungle TreesMangrove
>Northern
TreesBirch TreesConifer
>Rare
LandmarkDragon LandmarkPortal LandmarkFloatingIsle LandmarkFallenStar

# These can stand in any theme.
>Common
LandmarkRuinedKeep LandmarkWatchtower LandmarkWizardTower LandmarkObservatory
LandmarkStoneCircle LandmarkBarrow LandmarkGraveyard LandmarkObelisk
LandmarkColossus LandmarkGiantBones LandmarkGiantSword LandmarkCrystals`;
