import { composerOf, styleOf } from '../../src/draw/image.ts';
import { viewFor } from '../../src/draw/picture.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { planSheet } from '../../src/styles/shared/sheet/index.ts';

/** A map's scene, as a style would ask for it. */
export function sceneFor(whole, options = {}) {
  const map = viewFor(whole, options);
  return sceneOf(map, composerOf(map), styleOf(options).view);
}

/** Every mark and group of a scene's land. */
export function marksIn(scene) {
  const { ground, standing } = scene.land([]);
  const within = (marks) => {
    if (Array.isArray(marks)) return marks.flatMap(within);
    if (marks.type !== 'group') return [marks];
    return [marks, ...within(typeof marks.marks === 'function' ? marks.marks() : marks.marks)];
  };
  return within([ground, standing]);
}

/** Every shape and bitmap of a drawing. */
export function shapesIn(drawing) {
  return [drawing].flat(Infinity).flatMap((part) => (part.content ? shapesIn(part.content) : part));
}

/** Where the names of a map's sheet go. */
export function letteringOf(map, options = {}) {
  const { sheet, ...plan } = planSheet(styleOf(options).technique, sceneFor(map, options));
  return { ...sheet, ...plan };
}

/** The first sign of a lost number in an SVG, if there is one. */
export const lostNumberIn = (svg) =>
  svg.replace(/base64,[^"]*/g, '').match(/NaN|undefined|Infinity/)?.[0];
