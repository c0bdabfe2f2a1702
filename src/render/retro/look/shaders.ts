// The passes of retro mode's look. They share the header of the effects.

/**
 * Gives each pixel its colour of the palette, and makes it solid or clear: at an edge by rounding, and within
 * something see-through by a 4 x 4 ordered dither. a.x: whether there is a palette.
 */
export const PALETTE = `uniform highp sampler2D shades;
out vec4 result;
float bayer(ivec2 at) {
  return float(2 * ((at.x ^ at.y) & 1) + (at.y & 1));
}
void main() {
  vec2 at = pf_here();
  vec4 own = pf_firstPixel(at);
  float needed = .5;
  if (own.a > 0. && own.a < 1.) {
    vec2 unit = vec2(1, 0);
    vec4 around = vec4(pf_firstPixel(at - unit).a, pf_firstPixel(at + unit).a, pf_firstPixel(at - unit.yx).a, pf_firstPixel(at + unit.yx).a);
    if (dot(step(abs(around - own.a), vec4(.03)), vec4(1)) > 2.) needed = (4. * bayer(ivec2(at)) + bayer(ivec2(at) / 2) + .5) / 16.;
  }
  result = own.a < needed ? vec4(0) : vec4(min(own.rgb / own.a, 1.), 1);
  if (pf_a.x * result.a > 0.) {
    ivec3 cell = ivec3(result.rgb * 255. + .5) / 4;
    ivec2 pair = ivec2(texelFetch(shades, cell.rg + 64 * ivec2(cell.b % 8, cell.b / 8), 0).rg * 255. + .5);
    vec4 one = texelFetch(shades, ivec2(pair.x, 512), 0), other = texelFetch(shades, ivec2(pair.y, 512), 0);
    result = distance(one, result) <= distance(other, result) ? one : other;
  }
}`;

/**
 * The small picture, enlarged, and its blur. a and b.xy: from here to its pixels. b.zw: its size. c: scanlines, glow,
 * bulge, and whether there is a tube. d: its pixels' size here, and whether that is a whole number.
 */
export const ENLARGE = `out vec4 result;
void main() {
  vec2 straight = mat2(pf_a) * pf_here() + pf_b.xy, across = straight / pf_b.zw * 2. - 1.;
  vec2 inside = clamp((1. - abs(across)) * pf_b.zw / 2. * pf_d.xy + .5, 0., 1.);
  across *= 1. + pf_c.z * across.yx * across.yx;
  vec2 at = pf_c.z > 0. ? (across + 1.) / 2. * pf_b.zw : straight, corner = floor(at + .5);
  result = pf_d.z > 0. ? pf_firstPixel(at) : pf_first(corner + clamp((at - corner) * pf_d.xy, -.5, .5));
  if (pf_c.w > 0.) {
    float row = pf_d.y < 4. ? pf_here().y / max(2., floor(pf_d.y + .5)) : at.y;
    float gap = .5 - .5 * cos(6.2831853 * (row - .25)), depth = pf_c.x * (pf_d.y < 1.5 ? .25 : .8);
    vec3 light = result.rgb * (1. + .3 * depth) * (1. - depth * gap * (1. - .4 * dot(result.rgb, vec3(.3, .6, .1))));
    vec3 halo = pf_second(at).rgb;
    light += halo * (.25 + halo) * pf_c.y * .8 * (1. - min(light, 1.));
    vec2 far = across * across;
    float radius = pf_c.z * 130.;
    vec2 past = max((abs(across) - 1.) * pf_b.zw / 2. + radius, 0.);
    float glass = pf_c.z > 0. ? clamp((radius - length(past)) * pf_d.y + .5, 0., 1.) : 1.;
    result = vec4(min(light, 1.) * glass * (1. - pf_c.z * 2.4 * dot(far, far)), 1);
  }
  result *= pf_color * (pf_d.z > 0. ? step(.5, inside.x) * step(.5, inside.y) : inside.x * inside.y);
}`;
