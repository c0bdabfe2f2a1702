import { PlayfieldError } from "../../core/errors.js";

/** A linked program, or what the driver had against it. */
export function link(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram | string {
  const program = gl.createProgram();
  const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].flatMap((type, index) => {
    const shader = gl.createShader(type);
    // Null when the context has been lost.
    if (!shader) return [];
    gl.shaderSource(shader, index === 0 ? vertex : fragment);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return [shader];
  });
  gl.linkProgram(program);
  const linked = !!gl.getProgramParameter(program, gl.LINK_STATUS) || gl.isContextLost();
  const log = linked
    ? ""
    : shaders.map((shader) => gl.getShaderInfoLog(shader)).join("") || gl.getProgramInfoLog(program);
  for (const shader of shaders) gl.deleteShader(shader);
  if (linked) return program;
  gl.deleteProgram(program);
  return log ?? "";
}

/** For the engine's own programs, which only a faulty driver refuses. */
export function linkOwn(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram {
  const program = link(gl, vertex, fragment);
  if (typeof program !== "string") return program;
  throw new PlayfieldError(
    "no-webgl2",
    `This game cannot be drawn: the graphics driver refused its shaders (${program}). Update the browser or the driver.`,
  );
}
