import { join } from "node:path";
import { loadTilemap, Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it } from "vitest";
import { CORPUS, expected, hasCorpus } from "../support/corpus.js";
import { start } from "../support/start.js";

describe.skipIf(!hasCorpus)("real maps", () => {
  it.each(Object.entries(expected.tiled))("%s", async (path, facts) => {
    const map = await loadTilemap(join(CORPUS, path));
    const { orientation, width, height, infinite } = facts;
    expect(map).toMatchObject({
      orientation,
      width,
      height,
      infinite,
      tileWidth: facts.tilewidth,
      tileHeight: facts.tileheight,
    });
    if (!infinite && facts.reference.origin.every((value) => value === 0)) {
      expect([map.pixelWidth, map.pixelHeight]).toEqual(facts.reference.size);
    }
    const found = map.layers.map(({ name, type, parent, visible, tileCount, objects }) => {
      return { name, type, parent, visible, tiles: tileCount, objects: objects?.length };
    });
    expect(found).toEqual(facts.layers.map((layer) => ({ visible: true, ...layer, flipped: undefined })));

    const play = await start(() => <Tilemap name="map" src={map} solid={map.layers.map(({ name }) => name)} />);
    play.step();
    for (const layer of facts.layers.filter(({ flipped }) => flipped)) {
      const tiles = Array.from({ length: width * height }, (_, at) =>
        play.get("map").tileAt(layer.name, { x: at % width, y: Math.floor(at / width) }),
      );
      const flipped = tiles.filter((tile) => tile && (tile.flipX || tile.flipY || tile.flipDiagonal || tile.turn120));
      expect(flipped).toHaveLength(layer.flipped);
    }
  });

  it.each(Object.entries(expected.ldtk))("%s", async (path, facts) => {
    const { levels } = await loadTilemap(join(CORPUS, path));
    const found = levels.map(({ name, pixelWidth, pixelHeight, worldX, worldY, layers }) => ({
      name,
      pxWid: pixelWidth,
      pxHei: pixelHeight,
      worldX,
      worldY,
      layers: layers.toReversed().map(({ name, className, tileWidth, tileCount = 0, valueCount = 0, objects = [] }) => {
        return {
          name,
          type: className,
          gridSize: tileWidth,
          tiles: tileCount,
          intGridCells: valueCount,
          entities: objects.length,
        };
      }),
    }));
    expect(found).toEqual(facts.levels);
  });
});
