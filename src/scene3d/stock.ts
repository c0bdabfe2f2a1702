import type { Material } from "three";
import type { Engine } from "../core/engine.js";

/** Compiling a shader stalls a frame, and three drops a shader with its last material. So the latest few linger. */
const MOST_LINGERING = 8;

/** Something on the graphics card. It can be used again after `dispose`, and is then uploaded anew. */
export interface Resource {
  dispose(): void;
}

/** Counts the users of all that one game has given to three, and frees each thing with its last. */
export class Stock {
  private readonly users = new Map<Resource, number>();
  private readonly keys = new Map<Resource, string>();
  private readonly shared = new Map<string, Resource>();
  private readonly lingering = new Set<Resource>();
  private readonly serials = new WeakMap<object, number>();
  private serialCount = 0;

  constructor(engine: Engine) {
    engine.onTeardown(() => this.unload());
  }

  /** A number that stands for an object in a key. */
  serialOf(object: object): number {
    if (!this.serials.has(object)) this.serials.set(object, ++this.serialCount);
    return this.serials.get(object)!;
  }

  take<T extends Resource>(resource: T): T {
    this.lingering.delete(resource);
    this.users.set(resource, (this.users.get(resource) ?? 0) + 1);
    return resource;
  }

  /** Takes the one that there is for `key`, or else a new one. */
  share<T extends Resource>(key: string, make: () => T): T {
    let resource = this.shared.get(key);
    if (!resource) {
      this.shared.set(key, (resource = make()));
      this.keys.set(resource, key);
    }
    return this.take(resource as T);
  }

  give(resource: Resource | null | undefined): void {
    if (resource && this.letGo(resource)) resource.dispose();
  }

  /** The same for a material whose shader is likely to be wanted again soon. */
  retire(material: Material): void {
    if (!this.letGo(material)) return;
    this.lingering.add(material);
    for (const oldest of this.lingering) {
      if (this.lingering.size <= MOST_LINGERING) break;
      this.lingering.delete(oldest);
      oldest.dispose();
    }
  }

  /** Takes everything off the graphics card. */
  unload(): void {
    for (const resource of [...this.lingering, ...this.users.keys()]) resource.dispose();
    this.lingering.clear();
  }

  /** Answers whether that was its last user. */
  private letGo(resource: Resource): boolean {
    const left = (this.users.get(resource) ?? 0) - 1;
    if (left > 0) this.users.set(resource, left);
    if (left !== 0) return false;
    this.users.delete(resource);
    this.shared.delete(this.keys.get(resource)!);
    this.keys.delete(resource);
    return true;
  }
}
