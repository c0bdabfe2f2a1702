export { Blur, type BlurProps } from "./Blur.js";
export { Cache, type CacheProps } from "./Cache.js";
export { Clip, type ClipProps } from "./Clip.js";
export { ColorGrade, type ColorGradeProps } from "./ColorGrade.js";
export { Glow, type GlowProps } from "./Glow.js";
export { Mask, type MaskProps } from "./Mask.js";
export { Outline, type OutlineProps } from "./Outline.js";
export { Particles, type ParticlesProps } from "./Particles.js";
export { Shader, type ShaderProps } from "./Shader.js";

export type { CacheHandle } from "../../src/effects/cache.js";
export type { UniformValue } from "../../src/effects/uniforms.js";
export type { ParticlesItem } from "../../src/particles/particlesItem.js";
export type { ParticleArea, ParticleBurst, ParticleCurve, ParticleRange } from "../../src/particles/settings.js";
