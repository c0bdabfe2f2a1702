// Fountains of one image under gravity. They only move, which is the least that PixiJS can be asked to upload.
import { HEIGHT, WIDTH } from "./scene.js";

export const LIFETIME = [2, 4];
export const SPEED = [40, 260];
export const DIRECTION = [220, 320];
export const GRAVITY = 120;
export const SIZE = 4;

export function placesOf(emitters) {
  return Array.from({ length: emitters }, (_, index) => ({ x: (WIDTH * (index + 0.5)) / emitters, y: HEIGHT / 2 }));
}
