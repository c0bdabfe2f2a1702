// The little that must be known of a user's shader without a compiler, so that its props can be checked in Node too.

export interface DeclaredUniform {
  readonly type: string;
  readonly isArray: boolean;
}

export interface Glsl {
  /** The source without comments and without the declarations that the engine makes itself. No line has moved. */
  readonly body: string;
  readonly uniforms: ReadonlyMap<string, DeclaredUniform>;
  /** Whether the preprocessor may leave some of them out. */
  readonly conditional: boolean;
  /** The name of its colour. */
  readonly output: string;
  readonly hasMain: boolean;
}

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** It matches without its semicolon too, so that no text is scanned twice. */
const UNIFORM = /\buniform\s+(?:(?:lowp|mediump|highp)\s+)?(\w+)\s*(\[[^\];{}]*\]\s*)?\b([^;{}]+)(;?)/g;
const OUTPUT = /(?:\blayout\s*\([^()]*\)\s*)?\bout\s+(?:(?:lowp|mediump|highp)\s+)?vec4\s+(\w+)\s*;/;
const OURS = /^[ \t]*#[ \t]*version\b.*|\bin\s+(?:(?:lowp|mediump|highp)\s+)?vec2\s+uv\s*;/gm;

function blankOut(text: string): string {
  return ` ${text.replace(/[^\n]/g, "")}`;
}

export function readGlsl(source: string): Glsl {
  const text = source
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(COMMENT, blankOut);
  const uniforms = new Map<string, DeclaredUniform>();
  for (const [, type, brackets, list, semicolon] of text.matchAll(UNIFORM)) {
    if (!semicolon) continue;
    for (const [, name, own] of list!.matchAll(/(\w+)\s*(\[[^\]]*\]?)?/g))
      uniforms.set(name!, { type: type!, isArray: !!(brackets ?? own) });
  }
  return {
    body: text.replace(OURS, blankOut).replace(OUTPUT, blankOut),
    uniforms,
    conditional: /^[ \t]*#[ \t]*if/m.test(text),
    output: OUTPUT.exec(text)?.[1] ?? "fragColor",
    hasMain: /\bmain\s*\(/.test(text),
  };
}

/** How many numbers make one value of a type; nothing for a sampler or a structure. */
export function numbersIn(type: string): number | undefined {
  if (/^(float|u?int|bool)$/.test(type)) return 1;
  const [, shape, columns, rows] = /^(?:[iub]?(?=vec))?(vec|mat)([234])(?:x([234]))?$/.exec(type) ?? [];
  return shape ? +columns! * (shape === "mat" ? +(rows ?? columns!) : 1) : undefined;
}
