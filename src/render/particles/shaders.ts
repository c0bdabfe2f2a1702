// A particle is one instance, as src/particles/swarm.ts lays it out, and is flown here from its birth to the present.
//
// data   x            y            z                w
// 0      the matrix from the particles' space to clip space
// 1      its translation           the clock        since when the forces hold
// 2      gravity                   drag             the picture's own width
// 3      the layer's tint and opacity
// 4      how many stops the size, opacity and colour have, and how many frames there are
// 5      the shape    aligned      1, or -1 for y up   the page to draw
// 6      pixels per unit   the animation's period   when it rests   pixel art

export const DATA_VECTORS = 7;
/** The table's first row holds the three curves, and each further one 64 frames of three texels. */
export const TABLE_WIDTH = 192;
/** Shapes come first, as SHAPES lists them. */
export const WHOLE_IMAGE = 3;
export const PART_OF_IMAGE = 4;

export const PARTICLE_VERTEX = `#version 300 es
layout(location=0) in vec4 motion;
layout(location=1) in vec4 life;
layout(location=2) in vec2 more;
layout(location=3) in vec4 straightColor;
uniform vec4 data[7];
uniform highp sampler2D table;
out vec2 at;
flat out vec4 color, cut;
flat out vec3 form;
vec4 curve(int start, float stops, float share) {
  float place = share * (stops - 1.);
  vec4 from = texelFetch(table, ivec2(start + int(place), 0), 0);
  return mix(from, texelFetch(table, ivec2(start + int(ceil(place)), 0), 0), fract(place));
}
vec4 frame(int index, int part) {
  return texelFetch(table, ivec2(index % 64 * 3 + part, 1 + index / 64), 0);
}
int frameAt(float age) {
  int low = 0, high = int(data[4].w) - 1;
  if (data[6].y == 0.) return min(int(more.y * data[4].w), high);
  float time = mod(min(age + .00005, data[6].z), data[6].y);
  while (low < high) {
    int middle = (low + high) / 2;
    if (time < frame(middle, 2).z) high = middle;
    else low = middle + 1;
  }
  return low;
}
void main() {
  float age = data[1].z - life.x;
  gl_Position = vec4(2, 2, 2, 1);
  if (age < -.00005 || age >= life.y - .00005) return;
  age = max(age, 0.);
  float share = age / life.y, t = data[1].z - max(life.x, data[1].w), drag = data[2].z, x = clamp(drag * t, -1., 80.);
  float coast = abs(x) < .1 ? t * (1. - x / 2. + x * x / 6. - x * x * x / 24.) : (1. - exp(-x)) / drag;
  float fall = abs(x) < .1 ? t * t * (.5 - x / 6. + x * x / 24. - x * x * x / 120.) : (t - coast) / drag;
  vec2 centre = motion.xy + motion.zw * coast + data[2].xy * fall, velocity = motion.zw * exp(-x) + data[2].xy * coast;

  float size = (life.z < 0. ? -life.z * data[2].w : life.z) * curve(0, data[4].x, share).x;
  vec4 straight = straightColor.bgra * curve(128, data[4].z, share);
  color = vec4(straight.rgb, 1) * straight.a * min(curve(64, data[4].y, share).x, 1.) * data[3];
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1), offset;
  float pixels = size * data[6].x, shown = max(pixels, 1.);
  form = vec3(data[5].x, shown / 2., data[6].w);
  cut = vec4(0);
  if (data[5].x < 3.) {
    color *= data[6].w > 0. ? sign(pixels) : pixels * pixels / (shown * shown);
    at = (corner - .5) * (shown + 1.);
    offset = at / data[6].x;
  } else {
    int index = frameAt(age);
    vec4 rest = frame(index, 2);
    if (rest.w != data[5].w) return;
    cut = frame(index, 0);
    at = mix(cut.xy, cut.zw, corner);
    offset = (mat2(frame(index, 1)) * corner + rest.xy) * vec2(1, data[5].z) * size;
  }
  float angle = radians(mod(life.w + more.x * age, 360.));
  vec2 along = vec2(cos(angle), sin(angle));
  if (data[5].y > 0. && dot(velocity, velocity) > 1e-30) {
    velocity = normalize(velocity);
    along = mat2(velocity, -velocity.y, velocity.x) * along;
  }
  gl_Position = vec4(mat2(data[0]) * (centre + mat2(along, -along.y, along.x) * offset) + data[1].xy, 0, 1);
}`;

/** form: the shape, half its width in pixels, and whether edges are hard. */
export const PARTICLE_FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D image;
in vec2 at;
flat in vec4 color, cut;
flat in vec3 form;
out vec4 result;
void main() {
  vec2 dx = dFdx(at), dy = dFdy(at);
  if (form.x == 3.) result = color * textureGrad(image, at, dx, dy);
  else if (form.x == 4.) {
    vec2 inset = .5 / vec2(textureSize(image, 0));
    result = color * textureLod(image, clamp(at, cut.xy + inset, max(cut.xy + inset, cut.zw - inset)), 0.);
  } else {
    vec2 inside = clamp(form.y + .5 - (form.x == 2. ? abs(at) : vec2(length(at), 0)), 0., 1.);
    float soft = max(0., 1. - dot(at, at) / max(form.y * form.y, 1.));
    if (form.z > 0.) inside = step(.5, inside);
    result = color * (form.x == 0. ? soft * soft : inside.x * inside.y);
  }
}`;
