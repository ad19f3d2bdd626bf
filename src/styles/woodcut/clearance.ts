import { boxAround, grown, type Box } from '../../geometry/box.ts';
import type { Scenery } from '../../scene/composer.ts';
import { CELL } from '../../scene/field.ts';
import type { Feature, Marks } from '../../scene/marks.ts';
import { boundsOfPath, isEmpty, transformed, type Matrix } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { linesOf } from './knife.ts';

/** Whether nothing that matters lies in a box. */
export type IsClear = (box: Box) => boolean;

const KEPT_IN_VIEW: readonly (Feature | undefined)[] = ['landmark', 'gate', 'building', 'creature'];

/** Tells where a wave or a bank of mist would hide no route, shore, gate, landmark, house or name. */
export function clearanceOf(scene: Scene, land: Scenery, lettered: readonly Box[]): IsClear {
  const { grid } = scene;
  // On a chart, every reef and island bears on the course.
  const taken = grid.mask((cell) => !!scene.setting.sea && scene.busy[cell] > 0);
  const every = (box: Box, test: (cell: number) => boolean): boolean => {
    const [first, last] = [
      grid.cellAt(box.left / CELL, box.top / CELL),
      grid.cellAt(box.right / CELL, box.bottom / CELL),
    ];
    const across = (last % grid.width) - (first % grid.width);
    for (let start = first; start <= last; start += grid.width)
      for (let cell = start; cell <= start + across; cell++) if (!test(cell)) return false;
    return true;
  };
  const take = (box: Box): boolean => every(box, (cell) => (taken[cell] = 1) > 0);
  const visit = (marks: Marks, feature?: Feature, matrices: readonly Matrix[] = []): void => {
    if (!('type' in marks)) return marks.forEach((each) => visit(each, feature, matrices));
    if (marks.type === 'group') {
      const { marks: inner, matrix } = marks;
      if (typeof inner === 'function' || marks.feature === 'plant') return;
      return visit(inner, marks.feature ?? feature, matrix ? [matrix, ...matrices] : matrices);
    }
    if (!('path' in marks) || isEmpty(marks.path)) return;
    const isWay =
      feature === 'route' || feature === 'wall' || (marks.role === 'edge' && feature !== 'relief');
    if (!isWay && !(KEPT_IN_VIEW.includes(feature) && marks.role === 'solid')) return;
    const path = matrices.reduce(transformed, marks.path);
    if (!isWay) return void take(boundsOfPath(path));
    const reach = 4 + (marks.type === 'line' ? marks.width / 2 : 0);
    for (const point of linesOf(path, 8).flat()) take(boxAround(point, reach));
  };
  visit([land.ground, land.standing]);
  const named = scene.labels.flatMap((label) => ('box' in label ? label.box : []));
  for (const box of [...named, ...scene.sights, ...lettered]) take(grown(box, 2));
  return (box) => every(box, (cell) => !taken[cell]);
}
