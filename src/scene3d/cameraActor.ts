import { OrthographicCamera, PerspectiveCamera, type Camera, type Object3D } from "three";
import { NOW } from "../core/transform.js";
import type { Camera3DItem } from "../space/cameraItem.js";
import { Lens3D } from "../space/lens3D.js";
import { viewOf } from "../space/sceneView.js";
import { Actor, type Place } from "./actor.js";

/** Keeps a camera of three's like one of ours. */
export class Eye {
  private camera: PerspectiveCamera | OrthographicCamera | undefined = undefined;

  follow({ frame, fields, aspect }: Lens3D): Camera {
    if (!this.camera || fields.orthographic !== this.camera instanceof OrthographicCamera)
      this.camera = fields.orthographic ? new OrthographicCamera() : new PerspectiveCamera();
    const { camera } = this;
    const { x, y, z, w } = frame.quaternion;
    camera.position.copy(frame);
    camera.quaternion.set(x, y, z, w);
    camera.near = fields.near;
    // Each is a field of its own, and either may be set first.
    camera.far = Math.max(fields.far, 1.001 * fields.near);
    camera.zoom = fields.zoom;
    if (camera instanceof PerspectiveCamera) {
      camera.fov = fields.fov;
      camera.aspect = aspect;
    } else {
      camera.bottom = -(camera.top = fields.viewHeight / 2);
      camera.left = -(camera.right = camera.top * aspect);
    }
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    return camera;
  }
}

export class CameraActor extends Actor {
  readonly eye = new Eye();

  perform(): void {}

  handOut({ matrix }: Place): Object3D {
    const { node } = this;
    const lens = viewOf(node)?.lensAt(NOW, node) ?? new Lens3D();
    lens.fields = (node.item as Camera3DItem).lens;
    matrix.decompose(lens.frame);
    return this.eye.follow(lens);
  }

  end(): void {}
}
