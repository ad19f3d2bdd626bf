import { offerWalk } from '../walk/offer.ts';
import { followArrowKeys } from './arrow-keys.ts';
import { offerColours } from './colours.ts';
import { startMapPage } from './map-page.ts';
import { offerRemix } from './remix.ts';
import { offerSharing } from './share.ts';

startMapPage();
followArrowKeys();
offerSharing();
offerRemix();
offerColours();
offerWalk();
