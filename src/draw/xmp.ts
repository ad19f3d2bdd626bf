import { isPlayersView } from '../map/players-view.ts';
import type { GameMap } from '../map/types.ts';
import { escaped } from '../output/svg.ts';
import { styleAndColours, type Look } from '../spec/look.ts';
import { permalinkOf } from '../spec/permalink.ts';

/** Metadata that lets a stray image be traced to its map: `dc:source` holds the spec as JSON. */
export function xmpOf(map: GameMap, look: Look): string {
  const { spec, title, alt } = map;
  const source = isPlayersView(map)
    ? ''
    : `<dc:identifier>${escaped(permalinkOf(spec, styleAndColours(look)))}</dc:identifier>` +
      `<dc:source>${escaped(JSON.stringify(spec))}</dc:source>`;
  const worded = (name: string, text: string): string =>
    `<dc:${name}><rdf:Alt><rdf:li xml:lang="x-default">${escaped(text)}</rdf:li></rdf:Alt></dc:${name}>`;
  return (
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
    '<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">' +
    worded('title', title) +
    worded('description', alt) +
    source +
    '</rdf:Description></rdf:RDF></x:xmpmeta>'
  );
}
