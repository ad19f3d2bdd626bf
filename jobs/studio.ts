// For test/frozen alone.
export { localMapMaker as localStudio } from './map-maker.ts';
