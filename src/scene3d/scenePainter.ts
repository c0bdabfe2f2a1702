import type { Scene } from "three";
import { WHITE_PAINT } from "../core/color.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Tie } from "../core/scope.js";
import { NOW } from "../core/transform.js";
import { Studio } from "../render/effects/studio.js";
import type { Layer, Painter, Pen } from "../render/pen.js";
import { IMAGE } from "../render/shaders.js";
import type { Scene3DItem } from "../space/sceneItem.js";
import type { Space } from "../space/space.js";
import { Projector, type Picture } from "./projector.js";
import { Theatre } from "./theatre.js";

const theatreOf = (node: SceneNode): Theatre => (node.content as Space).service(Theatre);

/** The scene's picture for this drawing, with a pixel for each that it covers. `pen.box` is its frame. */
function develop(pen: Pen, node: SceneNode, { matrix }: Layer): Picture {
  const { engine, box, batch } = pen;
  const projector = pen.cache(Projector);
  if (!projector.has(node)) new Tie(() => projector.forget(node)).join(node.scope);
  const picture = projector.pictureOf(node, (node.item as Scene3DItem).antialias);
  // A minimap may show it a second time.
  if (picture.drawnAt === engine.tick && !engine.stepping) return picture;
  picture.drawnAt = engine.tick;
  const longest = Math.max(batch.gl.drawingBufferWidth, batch.gl.drawingBufferHeight);
  const pixels = (length: number): number => Math.max(1, Math.min(longest, Math.round(length)));
  picture.target.setSize(
    pixels(box.width * Math.hypot(matrix.a, matrix.b)),
    pixels(box.height * Math.hypot(matrix.c, matrix.d)),
  );
  const theatre = theatreOf(node);
  theatre.projected = true;
  const behind = node.fill.alpha > 0 ? node.fill : pen.cache(Studio).backdrop;
  projector.render(picture, theatre.scene, theatre.arrange(pen.moment, behind.rgb), node.fill);
  return picture;
}

/** three draws a scene into a texture, which then takes its turn among the 2D items: so order, opacity and effects all hold. */
export const scenePainter: Painter & { nativeOf(node: SceneNode): Scene } = {
  paint(pen, node, layer) {
    const { batch, box, engine } = pen;
    Object.assign(box, (node.item as Scene3DItem).view.frame);
    if (!pen.seesBox(layer.matrix)) return;
    const studio = pen.cache(Studio);
    // A <Cache> cannot tell from the quad whether the picture has changed.
    if (studio.rehearsing) studio.signature.addWhole(engine.tick);
    let picture: Picture;
    try {
      picture = develop(pen, node, layer);
    } catch (error) {
      // As from a `lookAt` function, or from an object that a user has added. The game pauses, and is still drawn.
      return void (engine.running && engine.fail(error));
    }
    const at = pen.add(IMAGE + batch.slotOf(picture), WHITE_PAINT, layer);
    pen.placeBox(at, layer.matrix);
    // The texture's first row is the picture's last.
    const firstRow = engine.settings.yAxis === "up" ? 0 : 1;
    batch.floats[at + 6] = 0;
    batch.floats[at + 7] = firstRow;
    batch.floats[at + 8] = 1;
    batch.floats[at + 9] = 1 - firstRow;
  },

  nativeOf(node) {
    node.engine.changed = true;
    const theatre = theatreOf(node);
    // Under Node nothing else would ever fill it.
    if (!theatre.projected && !node.disposed) theatre.arrange(NOW, node.fill.rgb);
    return theatre.scene;
  },
};
