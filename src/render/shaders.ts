// One program draws everything, so that images, shapes and text can share a draw call. An instance is ten floats,
// a colour and a mode; all positions are in pixels of the drawing buffer, from its top left.
//
// mode               floats 0-3              floats 4-5       floats 6-9
// IMAGE + slot       the box's two edges     its corner       u, v of that corner and of the opposite one
// GLYPHS + slot      as IMAGE, but edges are never softened, so that the tiles of a long line join up
// FRAME + slot       as IMAGE, but nothing outside the u, v box is ever read
// TILE + slot        as both
// BOX                as IMAGE                as IMAGE         width, height, corner radius, ring width or 0
// QUAD               two solid corners       a third corner   a fourth corner, the alpha of those two
// SEGMENT            its ends                the point before the point after, half its width

export const TEXTURE_SLOTS = 16;
export const IMAGE = 0;
export const GLYPHS = 16;
export const FRAME = 32;
export const TILE = 48;
export const BOX = 64;
export const QUAD = 65;
export const SEGMENT = 66;

/** GLSL ES cannot index samplers by a variable, so this spells out a binary search over the slots. */
function bySlot(call: string, first = 0, count = TEXTURE_SLOTS): string {
  if (count === 1) return call.replace("#", `images[${first}]`);
  const half = count / 2;
  return `(slot < ${first + half} ? ${bySlot(call, first, half)} : ${bySlot(call, first + half, half)})`;
}

// Mipmaps would mix a frame with its neighbours, so one that is shown small is the mean of up to 4 x 4 readings.
export const VERTEX_SHADER = `#version 300 es
layout(location=0) in vec4 edges;
layout(location=1) in vec2 origin;
layout(location=2) in vec4 extra;
layout(location=3) in vec4 straightColor;
layout(location=4) in float kind;
uniform vec3 screen;
uniform sampler2D images[${TEXTURE_SLOTS}];
out vec2 at;
flat out vec4 color, shape, more;
flat out vec4 size;
flat out int mode;
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1), outwards = corner * 2. - 1., position;
  mode = int(kind);
  color = vec4(straightColor.bgr, 1) * straightColor.a;
  shape = extra;
  more = edges;
  size = vec4(origin, 0, 1);
  if (mode == ${QUAD}) {
    position = gl_VertexID == 0 ? edges.xy : gl_VertexID == 1 ? edges.zw : gl_VertexID == 2 ? origin : extra.xy;
    at = vec2(gl_VertexID < 2 ? 1. : extra.z);
  } else if (mode == ${SEGMENT}) {
    vec2 along = edges.zw == edges.xy ? vec2(1, 0) : normalize(edges.zw - edges.xy);
    position = mix(edges.xy, edges.zw, corner.x) + (along * outwards.x + vec2(-along.y, along.x) * outwards.y) * (extra.z + 1.);
    at = position;
  } else {
    vec2 start = origin, across = edges.xy, down = edges.zw;
    bool upright = across.x * across.y == 0. && down.x * down.y == 0.;
    if (upright && screen.z > 0. && min(length(across), length(down)) >= 1.) {
      start = floor(origin + .501);
      across = floor(origin + across + .501) - start;
      down = floor(origin + down + .501) - start;
    }
    size.xy = abs(across.x * down.y - across.y * down.x) / vec2(length(down), length(across));
    size.z = float(mode == ${BOX} || (mode & ${GLYPHS}) == 0 && !upright && screen.z == 0.);
    more = vec4(-1e9, -1e9, 1e9, 1e9);
    if ((mode & ${FRAME}) > 0) {
      int slot = mode & ${TEXTURE_SLOTS - 1};
      vec2 texel = 1. / vec2(${bySlot("textureSize(#, 0)")}), span = abs(extra.zw - extra.xy), dense = span / texel / size.xy;
      more = ((extra.xy + extra.zw).xyxy + max(span - texel, 0.).xyxy * vec4(-1, -1, 1, 1)) / 2.;
      if (screen.z == 0.) size.w = clamp(ceil(max(dense.x, dense.y) - .5), 1., 4.);
    }
    at = corner + outwards * size.z / size.xy;
    position = start + across * at.x + down * at.y;
  }
  gl_Position = vec4((position * screen.xy - 1.) * vec2(1, -1), 0, 1);
}`;

export function fragmentShader(): string {
  return `#version 300 es
precision highp float;
uniform sampler2D images[${TEXTURE_SLOTS}];
in vec2 at;
flat in vec4 color, shape, more;
flat in vec4 size;
flat in int mode;
out vec4 result;
float band(float offset, float reach) {
  return clamp(reach + .5 - offset, 0., 1.) - clamp(.5 - reach - offset, 0., 1.);
}
float box(vec2 point, vec2 reach, float radius, vec2 scale) {
  vec2 past = abs(point) - reach + radius;
  float square = band(point.x * scale.x, reach.x * scale.x) * band(point.y * scale.y, reach.y * scale.y);
  if (radius <= 0. || min(past.x, past.y) <= 0.) return square;
  return clamp(.5 - (length(past) - radius) / length(normalize(past) / scale), 0., square);
}
float segment(vec2 from, vec2 to) {
  vec2 along = to - from, point = at - from;
  return band(length(point - along * clamp(dot(point, along) / max(dot(along, along), 1e-9), 0., 1.)), shape.z);
}
void main() {
  vec2 uv = mix(shape.xy, shape.zw, at), uvDx = dFdx(uv), uvDy = dFdy(uv);
  if (mode < ${BOX}) {
    int slot = mode & ${TEXTURE_SLOTS - 1};
    vec2 stepX = uvDx / size.w, stepY = uvDy / size.w, first = uv + (stepX + stepY - uvDx - uvDy) / 2.;
    if (mode >= ${FRAME}) uvDx = uvDy = vec2(0);
    result = vec4(0);
    for (float tap = .5; tap < size.w * size.w; tap++) {
      vec2 point = clamp(first + stepX * floor(mod(tap, size.w)) + stepY * floor(tap / size.w), more.xy, more.zw);
      result += ${bySlot("textureGrad(#, point, uvDx, uvDy)")};
    }
    result *= color / (size.w * size.w);
    if (size.z > 0.) result *= box(at - .5, vec2(.5), 0., size.xy);
  } else if (mode == ${BOX}) {
    vec2 point = (at - .5) * shape.xy, reach = shape.xy / 2., scale = size.xy / shape.xy;
    float hole = shape.w > 0. ? box(point, max(reach - shape.w, 0.), shape.z - shape.w, scale) : 0.;
    result = color * max(box(point, reach, shape.z, scale) - hole, 0.);
  } else if (mode == ${QUAD}) {
    result = color * at.x;
  } else {
    float drawn = max(size.xy == more.xy ? 0. : segment(size.xy, more.xy), shape.xy == more.zw ? 0. : segment(more.zw, shape.xy));
    result = color * max(segment(more.xy, more.zw) - drawn, 0.) / max(1. - color.a * drawn, 1e-3);
  }
}`;
}
