import type { GameMap } from './types.ts';

type LayerName = 'walkable' | 'level' | 'water' | 'patches';

/** A map as plain data. Each layer is a list of rows, and a row is a string with a digit for each cell. */
export interface MapJson extends Omit<GameMap, LayerName>, Record<LayerName, string[]> {
  format: 1;
}

/** Added to each level so that it is one digit. */
const LEVEL_BIAS = 2;

export function mapToJson(map: GameMap): MapJson {
  const { spec, theme, difficulty, title, caption, alt, travelogue, width, height, ...rest } = map;
  const rows = (layer: Uint8Array | Int8Array, bias: number = 0): string[] =>
    Array.from({ length: height }, (_, y) =>
      layer
        .slice(y * width, (y + 1) * width)
        .map((value) => value + bias)
        .join(''),
    );
  return tidied({
    format: 1,
    spec,
    theme,
    difficulty,
    title,
    caption,
    alt,
    travelogue,
    width,
    height,
    ...rest,
    walkable: rows(map.walkable),
    level: rows(map.level, LEVEL_BIAS),
    water: rows(map.water),
    patches: rows(map.patches),
  });
}

/** A deep copy with each number cut to thousandths: downward, so that no point changes its cell. */
function tidied(json: MapJson): MapJson {
  const cut = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Math.floor(value * 1000) / 1000 : value;
  return JSON.parse(JSON.stringify(json, cut)) as MapJson;
}
