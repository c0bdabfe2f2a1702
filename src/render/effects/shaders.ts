// The passes of the effects. Colours are premultiplied, and places are pixels of the surface in hand, from its top
// left. The header's names have a prefix, since a user's shader shares it.

export const DATA_VECTORS = 11;

export const PASS_VERTEX = `#version 300 es
void main() {
  gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4. - 1., 0, 1);
}`;

export const PASS_HEADER = `#version 300 es
precision highp float;
precision highp int;
uniform vec4 pf_data[11];
uniform highp sampler2D pf_image0, pf_image1;
#define pf_color pf_data[1]
#define pf_a pf_data[6]
#define pf_b pf_data[7]
#define pf_c pf_data[8]
#define pf_d pf_data[9]
#define pf_e pf_data[10]
vec2 pf_here() {
  return gl_FragCoord.xy * pf_data[0].xy + pf_data[0].zw;
}
vec2 pf_place(vec2 at, vec4 map, vec4 limits) {
  return clamp(at, limits.xy, limits.zw) * map.xy + map.zw;
}
vec4 pf_first(vec2 at) {
  return textureLod(pf_image0, pf_place(at, pf_data[2], pf_data[3]), 0.);
}
vec4 pf_second(vec2 at) {
  return textureLod(pf_image1, pf_place(at, pf_data[4], pf_data[5]), 0.);
}
vec4 pf_firstPixel(vec2 at) {
  return texelFetch(pf_image0, ivec2(pf_place(at, pf_data[2], pf_data[3]) * vec2(textureSize(pf_image0, 0))), 0);
}
vec4 pf_secondPixel(vec2 at) {
  return texelFetch(pf_image1, ivec2(pf_place(at, pf_data[4], pf_data[5]) * vec2(textureSize(pf_image1, 0))), 0);
}
`;

/** Into pixels of twice the size, the filter averages four. */
export const HALVE = `out vec4 result;
void main() {
  result = pf_first(pf_here());
}`;

export const SHOW = `out vec4 result;
void main() {
  result = pf_first(pf_here()) * pf_color;
}`;

/** a: one pixel along the blur, the standard deviation in such pixels, the reach. One read weighs two pixels. */
export const GAUSSIAN = `out vec4 result;
void main() {
  vec2 at = pf_here();
  vec4 sum = pf_first(at);
  float total = 1., falloff = -.5 / (pf_a.z * pf_a.z);
  for (float i = 1.; i <= pf_a.w; i += 2.) {
    float near = exp(falloff * i * i), far = exp(falloff * (i + 1.) * (i + 1.)), both = near + far;
    vec2 offset = pf_a.xy * (i + far / max(both, 1e-20));
    sum += (pf_first(at + offset) + pf_first(at - offset)) * both;
    total += 2. * both;
  }
  result = sum / total;
}`;

/** The picture and its blur. a: the halo's colour. b: the strength, and whether the picture's own light glows. */
export const GLOW = `out vec4 result;
void main() {
  vec4 own = pf_firstPixel(pf_here()), halo = min(pf_second(pf_here()) * pf_b.x, 1.);
  if (pf_b.y > 0.) {
    vec3 lit = own.rgb + halo.rgb * (1. - own.rgb);
    result = vec4(lit, own.a + max(halo.r, max(halo.g, halo.b)) * (1. - own.a));
  } else result = own + pf_a * halo.a * (1. - own.a);
  result *= pf_color;
}`;

/** The filter functions of CSS. a: brightness, contrast, saturation, sepia. b: the hue's cosine and sine, invert. */
export const GRADE = `out vec4 result;
const vec3 LUMA = vec3(.213, .715, .072);
const mat3 TURN = mat3(-.213, .143, -.787, -.715, .14, .715, .928, -.283, .072);
const mat3 SEPIA = mat3(.393, .349, .272, .769, .686, .534, .189, .168, .131);
void main() {
  vec4 own = pf_firstPixel(pf_here());
  float weight = max(max(own.a, own.r), max(own.g, own.b));
  vec3 c = min(own.rgb / max(weight, 1e-5) * pf_a.x, 1.);
  c = clamp((c - .5) * pf_a.y + .5, 0., 1.);
  c = clamp(mix(vec3(dot(c, LUMA)), c, pf_a.z), 0., 1.);
  c = clamp(mix(vec3(dot(c, LUMA)), c, pf_b.x) + TURN * c * pf_b.y, 0., 1.);
  c = min(mix(c, SEPIA * c, pf_a.w), 1.);
  result = vec4(mix(c, 1. - c, pf_b.z) * weight, own.a) * pf_color;
}`;

/** a.x: whether the mask is inverted. */
export const MASK = `out vec4 result;
void main() {
  result = pf_firstPixel(pf_here()) * abs(pf_a.x - pf_secondPixel(pf_here()).a) * pf_color;
}`;

/** a, b.xy: from pixels to the box's units, from its centre. b.zw: half its size. c.x: its radius. */
export const CLIP = `out vec4 result;
void main() {
  mat2 toBox = mat2(pf_a);
  vec2 point = toBox * pf_here() + pf_b.xy, scale = 1. / vec2(length(pf_a.xz), length(pf_a.yw));
  vec2 inside = clamp((pf_b.zw - abs(point)) * scale + .5, 0., 1.) - clamp(.5 - (pf_b.zw + abs(point)) * scale, 0., 1.);
  vec2 past = abs(point) - pf_b.zw + pf_c.x;
  float cover = inside.x * inside.y;
  if (pf_c.x > 0. && min(past.x, past.y) > 0.)
    cover = clamp(.5 - (length(past) - pf_c.x) / length(normalize(past) / scale), 0., cover);
  result = pf_firstPixel(pf_here()) * cover * pf_color;
}`;

// An outline is found by jump flooding: each pixel holds the way to the nearest point of the picture's edge that it
// has heard of, in 32nds of a pixel, 16 bits to an axis. Zero means none. In all three, b.x asks for square corners.
const WAYS = `out vec4 result;
vec4 pack(vec2 way) {
  vec2 whole = round(clamp(way, -1020., 1020.) * 32.) + 32768., high = floor(whole / 256.);
  return vec4(high, whole - high * 256.) / 255.;
}
vec2 unpack(vec4 texel) {
  vec4 bytes = round(texel * 255.);
  return (bytes.xy * 256. + bytes.zw - 32768.) / 32.;
}
float span(vec2 way) {
  return pf_b.x > 0. ? max(abs(way.x), abs(way.y)) + length(way) * .0001 : length(way);
}
// Alpha as a share of the most nearby, so that what is see-through has an edge too, and which way it rises.
float solidity(vec2 at, out vec2 rise) {
  float most = .2, least = 1.;
  rise = vec2(0);
  for (int i = 0; i < 9; i++) {
    vec2 offset = vec2(i % 3 - 1, i / 3 - 1);
    float alpha = pf_firstPixel(at + offset).a;
    most = max(most, alpha);
    least = min(least, alpha);
    rise += offset * alpha * (i % 2 == 1 ? 2. : 1.);
  }
  return least > .1 ? 1. : pf_firstPixel(at).a / most;
}
`;

export const SEED_WAYS = `${WAYS}void main() {
  vec2 rise;
  float solid = solidity(pf_here(), rise);
  if (pf_b.x > 0.) result = solid < .5 ? vec4(0) : pack(vec2(0));
  else result = solid < .1 ? vec4(0) : pack(length(rise) < .05 ? vec2(0) : normalize(rise) * (.5 - solid));
}`;

/** b.y: the jump. */
export const FLOOD_WAYS = `${WAYS}void main() {
  float least = 1e4;
  result = vec4(0);
  for (int i = 0; i < 9; i++) {
    vec2 jump = vec2(i % 3 - 1, i / 3 - 1) * pf_b.y, at = pf_here() + jump;
    vec2 from = clamp(at, pf_data[3].xy, pf_data[3].zw);
    vec4 texel = pf_firstPixel(from);
    vec2 way = unpack(texel) + from - pf_here();
    if (texel.x > 0. && span(way) < least) {
      least = span(way);
      result = pack(way);
    }
  }
}`;

/** The picture and its ways. a: the colour. b.y: the width. */
export const PAINT_OUTLINE = `${WAYS}void main() {
  vec2 rise;
  vec4 own = pf_firstPixel(pf_here()), texel = pf_secondPixel(pf_here());
  float away = span(unpack(texel)), solid = solidity(pf_here(), rise);
  float cover = pf_b.x > 0. ? step(away, pf_b.y + .5) : clamp(pf_b.y + .5 - away, 0., 1.);
  if (solid >= .1) cover = min(1., solid + pf_b.y);
  else if (texel.x == 0.) cover = 0.;
  result = (own + pf_a * max(cover - solid, 0.)) * pf_color;
}`;

/** What comes before a user's shader. a, b.xy: from pixels to uv. c, b.zw: and back. d: the box that it fills. */
export function userPrelude(inputs: string, output: string): string {
  return `${PASS_HEADER}${inputs}
out vec4 ${output};
vec2 uv;
vec4 picture(vec2 at) {
  vec4 texel = pf_first(mat2(pf_c) * at + pf_b.zw);
  return texel.a > 0. ? vec4(texel.rgb / texel.a, texel.a) : vec4(0);
}
void pf_main();
void main() {
  vec2 pf_at = uv = mat2(pf_a) * pf_here() + pf_b.xy;
  ${output} = vec4(0);
  pf_main();
  bool pf_kept = clamp(pf_at, pf_d.xy, pf_d.zw) == pf_at || pf_firstPixel(pf_here()).a > 0.;
  ${output} = pf_kept ? clamp(vec4(${output}.rgb, 1) * clamp(${output}.a, 0., 1.), 0., 1.) * pf_color : vec4(0);
}
#define main pf_main
#line 1
`;
}
