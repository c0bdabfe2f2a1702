/** Markup, code, and what tools look for in a file's text. */
export const HOSTILE =
  "<img src=x onerror=alert(1)>\"'`${process.exit(1)}`\\</script>\u2028\u2029\n*/ // @vitest-" +
  "environment none import.meta.env.MODE vi.mock('x') \ud800 é😀";
