import { refuse, type Where } from "../core/checks.js";
import { toPaint } from "../core/color.js";
import { numbersIn, type DeclaredUniform } from "./glsl.js";

type Single = number | boolean | string | { x: number; y: number; z?: number; w?: number };

/**
 * A number or boolean; a vector as `{ x, y, z?, w? }` or an array; a colour, for a `vec3` or `vec4`;
 * the numbers of a matrix, column by column; or an array of any of these.
 */
export type UniformValue = Single | readonly (Single | readonly number[])[] | Float32Array;

const ANY_VALUE = "a finite number, a boolean, { x, y }, a colour or an array of those";

function flatten(where: Where, name: string, value: unknown, type: string | undefined, depth: number): number[] {
  if (typeof value === "boolean") return [+value];
  const takesColor = type === "vec3" || type === "vec4";
  if (typeof value === "string" || (takesColor && depth === 0 && typeof value === "number")) {
    if (type && !takesColor) refuse(where, name, value, `a ${type}`, "Only a vec3 or a vec4 takes a colour.");
    const { rgb, alpha } = toPaint(where, name, value);
    const channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255, alpha].map((channel) => channel / 255);
    return type === "vec3" ? channels.slice(0, 3) : channels;
  }
  if (typeof value === "number" && Number.isFinite(value)) return [value];
  if (depth < 2 && (Array.isArray(value) || value instanceof Float32Array))
    return Array.from(value as unknown[]).flatMap((part, i) => flatten(where, `${name}[${i}]`, part, type, depth + 1));
  const { x, y, z, w } = (typeof value === "object" && value ? value : {}) as Record<string, number | undefined>;
  const parts = w !== undefined ? [x, y, z, w] : z !== undefined ? [x, y, z] : [x, y];
  return parts.every(Number.isFinite) ? (parts as number[]) : refuse(where, name, value, ANY_VALUE);
}

/** The numbers of a value, checked against the uniform's declaration if there is one. */
export function uniformNumbers(where: Where, key: string, value: unknown, declared?: DeclaredUniform): number[] {
  const name = `uniforms.${key}`;
  if (declared?.type === "sampler2D") refuse(where, name, value, "left out", "Give an image in images.");
  const size = declared && numbersIn(declared.type);
  const numbers = flatten(where, name, value, size ? declared.type : undefined, 0);
  if (!size || (declared.isArray ? numbers.length % size === 0 : numbers.length === size)) return numbers;
  const each = `${size} number${size > 1 ? "s" : ""}`;
  return refuse(where, name, value, `${declared.isArray ? "an array of" : "a"} ${declared.type} (${each})`);
}
