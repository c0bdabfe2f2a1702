import { REGISTERS } from "./cellGrid.js";
import type { TextGrid } from "./textGrid.js";

/** FNV-1a, as eight hex digits. */
function digest(...lists: readonly Uint8Array[]): string {
  let hash = 0x811c9dc5;
  for (const bytes of lists) for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** For a snapshot: the fields, and a digest for what its text cannot tell, such as inverse video and covered cells. */
export function describeScreen(screen: TextGrid): Record<string, unknown> {
  const { columns, rows, mode, cursorX, cursorY, autoScroll, highlight, literal, newline, leftMargin } = screen;
  return {
    ...{ columns, rows, mode, cursorX, cursorY, autoScroll, highlight, literal, newline, leftMargin },
    ...Object.fromEntries(REGISTERS.map((name) => [name, screen[name]])),
    digest: digest(screen.cells, screen.overlay.over(screen, true)),
  };
}
