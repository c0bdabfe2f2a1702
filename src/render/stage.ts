import type { Engine } from "../core/engine.js";
import type { Settings } from "../core/settings.js";
import type { Layer, Pen } from "./pen.js";

/** In pixels. A larger picture is drawn at this size and scaled up by the browser. */
const LARGEST_BUFFER = 8192;

/** Overlays let the pointer through to the canvas, except on what they hold. */
const STYLE = ":where([data-playfield-layer]>*){pointer-events:auto}";
export const NOTE_STYLE =
  "position:absolute;margin:0;padding:.5em .75em;color:#fff;white-space:pre-wrap;overflow-wrap:anywhere;";

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  parent?: Element,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  parent?.append(element);
  return element;
}

/** The picture's size in CSS pixels, in a box of the given size. */
function fitted({ width, height, fit }: Settings, boxWidth: number, boxHeight: number): [number, number] {
  if (fit === "none" || boxWidth === 0 || boxHeight === 0) return [width, height];
  if (fit === "fill") return [boxWidth, boxHeight];
  const scale = (fit === "cover" ? Math.max : Math.min)(boxWidth / width, boxHeight / height);
  return [width * scale, height * scale];
}

/** A game's DOM: the canvas, fitted into the host element, and the layers over it. */
export class Stage {
  readonly host: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** Covers the picture exactly, and is laid out in the game's own units. */
  readonly overlay: HTMLElement;
  readonly mirrors: HTMLElement;
  /** Run on every frame, drawn or not. */
  readonly followers = new Set<() => void>();
  /** Draw over the scene. */
  readonly overPainters: ((pen: Pen, screen: Layer) => void)[] = [];
  private readonly spacer: HTMLElement;
  private readonly message: HTMLElement;
  private laidOutFor = -1;
  private pixelRatio = 0;
  private readonly engine: Engine;

  constructor(engine: Engine, host: HTMLElement) {
    this.engine = engine;
    this.host = host;
    createElement("style", "", host).textContent = STYLE;
    // Gives the host the game's proportions when its parent has no height to fill.
    this.spacer = createElement("div", "min-width:100%;max-width:100%", host);
    this.canvas = createElement("canvas", "position:absolute;touch-action:none;outline-offset:-3px", host);
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("role", "application");
    this.overlay = createElement(
      "div",
      "position:absolute;transform-origin:0 0;overflow:clip;pointer-events:none",
      host,
    );
    this.mirrors = createElement("div", "position:absolute;inset:0", this.overlay);
    this.message = createElement(
      "div",
      `${NOTE_STYLE}inset:auto 0 0;font:14px/1.5 system-ui;background:#8b1a1a;user-select:text`,
      host,
    );
    this.message.setAttribute("role", "alert");
    this.message.hidden = true;

    const observer = typeof ResizeObserver === "function" ? new ResizeObserver(() => this.onResize()) : undefined;
    observer?.observe(host);
    engine.onTeardown(() => {
      observer?.disconnect();
      host.replaceChildren(this.message);
    });
  }

  /** Replaced by retro mode, which keeps to whole scales. */
  fitPicture = fitted;

  /** Replaced by the renderer, which has to draw before the browser shows the emptied canvas. */
  onResize: () => void = () => this.layOut();

  showMessage(text: string): void {
    const { message } = this;
    if (message.hidden && !text) return;
    message.hidden = !text;
    message.textContent = text;
  }

  /** Lays out again if a setting or the pixel ratio has changed. It reads no layout unless one has. */
  keepUp(): void {
    if (this.laidOutFor !== this.engine.settingsVersion || this.pixelRatio !== window.devicePixelRatio) this.layOut();
    if (this.followers.size > 0) this.followers.forEach((follow) => follow());
  }

  layOut(): void {
    const { host, canvas, engine } = this;
    const { width, height, fit, label } = engine.settings;
    const ratio = (this.pixelRatio = window.devicePixelRatio);
    this.laidOutFor = engine.settingsVersion;
    canvas.setAttribute("aria-label", label);
    const natural = fit === "none" ? { height: `${height}px`, maxHeight: "" } : { height: "", maxHeight: "100vh" };
    Object.assign(this.spacer.style, { width: `${width}px`, aspectRatio: `${width}/${height}`, ...natural });

    // On whole device pixels, so that the browser has nothing to resample.
    const snap = (length: number): number => Math.round(length * ratio) / ratio;
    const { clientWidth, clientHeight } = host;
    const [shownWidth, shownHeight] = this.fitPicture(engine.settings, clientWidth, clientHeight).map(snap) as [
      number,
      number,
    ];
    const corner = {
      left: `${snap((clientWidth - shownWidth) / 2)}px`,
      top: `${snap((clientHeight - shownHeight) / 2)}px`,
    };
    Object.assign(canvas.style, corner, { width: `${shownWidth}px`, height: `${shownHeight}px` });
    const transform = `scale(${shownWidth / width},${shownHeight / height})`;
    Object.assign(this.overlay.style, corner, { width: `${width}px`, height: `${height}px`, transform });

    const density = Math.min(ratio, LARGEST_BUFFER / Math.max(shownWidth, shownHeight));
    const bufferWidth = Math.max(1, Math.round(shownWidth * density));
    const bufferHeight = Math.max(1, Math.round(shownHeight * density));
    // Setting a canvas's size empties it, even to the size that it has.
    if (canvas.width !== bufferWidth) canvas.width = bufferWidth;
    if (canvas.height !== bufferHeight) canvas.height = bufferHeight;
    engine.changed = true;
  }
}
