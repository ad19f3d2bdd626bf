import { boxAround, centreOf, contains, grown, overlaps } from '../../src/geometry/box.ts';
import { letteringOf } from './drawing.ts';

/** What is wrong with the lettering of a map's sheet. */
export function labelFaults(map, style) {
  const { scene, layout, names, title } = letteringOf(map, { style });
  const { window, cell } = layout;
  const faults = [];
  const marked = scene.labels.filter(({ role }) => role === 'place' || role === 'gate');
  if (marked.length !== map.places.length + map.gates.length)
    faults.push('a label is not asked for');
  for (const wanted of marked)
    if (!names.some(({ label }) => label === wanted)) faults.push(`${wanted.text} has no label`);

  const cellBox = (at) => {
    const [left, top] = [
      window.left + (at % map.width) * cell,
      window.top + Math.floor(at / map.width) * cell,
    ];
    return grown({ left, top, right: left + cell, bottom: top + cell }, -0.1);
  };
  const passages = scene.grid.cells((at) => scene.passages[at]).map(cellBox);
  // A room is not a picture: its number, and perhaps its name, lie in it.
  const pictures = marked
    .filter(({ role, major }) => role === 'place' && (major || !scene.floor))
    .map(({ box }) => layout.toSheet(box));
  const sights = [...pictures, ...scene.sights.map(layout.toSheet)];
  const hits = (boxes, others) => boxes.some((box) => others.some((other) => overlaps(box, other)));

  if (hits([title], passages)) faults.push('the title hides a passage');
  const roomOf = ({ boxes, badge }) => (badge ? [...boxes, boxAround(badge, 10)] : boxes);
  names.forEach((name, index) => {
    const { label, badge } = name;
    const boxes = roomOf(name);
    const text = [title, ...names.slice(index + 1).flatMap(roomOf)];
    if (hits(boxes, text)) faults.push(`${label.text} lies on other text`);
    if (hits(boxes, sights)) faults.push(`${label.text} hides a picture or a door`);
    if (hits(boxes, passages)) faults.push(`${label.text} hides a passage`);
    if (!boxes.every((box) => contains(layout.frame, box)))
      faults.push(`${label.text} is out of the frame`);
    if (!scene.floor || label.role !== 'place') return;
    const [x, y] = badge ?? centreOf(boxes[0]);
    const under = scene.grid.cellAt((x - window.left) / cell, (y - window.top) / cell);
    if (!badge || !scene.floor[under]) faults.push(`${label.text} has no number on its floor`);
  });
  return faults.map((fault) => `${style}: ${fault}`);
}
