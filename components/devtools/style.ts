import { ROW_HEIGHT } from "./longList.js";

/** Of the shadow root. `light-dark` follows the panel's `color-scheme`. */
export const STYLE = `
:host { all: initial; display: contents }
* { box-sizing: border-box; scrollbar-width: thin }
[hidden] { display: none !important }
.panel {
  --back: light-dark(#ffffff, #12152a); --raised: light-dark(#f3f5fa, #1a1e38); --edge: light-dark(#d8dcea, #2c3256);
  --hover: light-dark(#e7ebf5, #252b4e); --ink: light-dark(#1b2138, #e4e7f7); --faint: light-dark(#565e80, #a3aacf);
  --accent: light-dark(#075f9c, #7dd3fc); --chosen: light-dark(#dbeefe, #1d3a5c); --bad: light-dark(#b0143c, #fda4af);
  --good: light-dark(#116632, #6ee7a0); --warm: light-dark(#8a4b06, #fcd34d); --plum: light-dark(#7327c4, #d0b4fe);
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  position: relative; display: flex; flex-direction: column; width: 100%; height: 100%; min-height: 320px;
  container-type: inline-size; overflow: hidden auto; overscroll-behavior: contain; direction: ltr;
  background: var(--back); color: var(--ink); font: 12px/1.4 system-ui, sans-serif; font-variant-numeric: tabular-nums;
  accent-color: var(--accent); color-scheme: light dark;
}
.panel.light { color-scheme: light }
.panel.dark { color-scheme: dark }
.panel.right, .panel.bottom { position: fixed; z-index: 2147483647; min-height: 0; box-shadow: 0 0 24px #0004 }
.panel.right { inset: 0 0 0 auto; width: clamp(300px, var(--size, 420px), 90vw); border-left: 1px solid var(--edge) }
.panel.bottom { inset: auto 0 0; height: clamp(140px, var(--size, 56vh), 90vh); border-top: 1px solid var(--edge) }
.panel.dropping::after {
  content: "Drop a recording to play it"; position: absolute; inset: 8px; display: grid; place-items: center; pointer-events: none;
  border: 2px dashed var(--accent); border-radius: 10px; background: var(--chosen); font-size: 15px; opacity: .95;
}
.grip { position: absolute; z-index: 1; touch-action: none }
.grip:hover { background: var(--accent) }
.right .grip { inset: 0 auto 0 0; width: 4px; cursor: ew-resize }
.bottom .grip { inset: 0 0 auto; height: 4px; cursor: ns-resize }

:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
button, input, textarea { margin: 0; color: inherit; font: inherit }
button {
  flex: none; height: 26px; padding: 0 9px; border: 1px solid var(--edge); border-radius: 6px; background: var(--back);
  white-space: nowrap; cursor: pointer;
}
button:hover:enabled { background: var(--hover) }
button:disabled { opacity: .4; cursor: default }
button.icon { display: grid; place-items: center; width: 28px; padding: 0; border: 0; background: none }
button.icon[aria-pressed=true]:enabled, .paces button[aria-pressed=true]:enabled { background: var(--chosen); color: var(--accent) }
button.main, button.main:hover:enabled { border: 0; background: var(--accent); color: var(--back); font-weight: 600 }
button.main:focus-visible { outline-offset: 1px }
button.link {
  flex: 0 1 auto; max-width: 45%; height: ${ROW_HEIGHT}px; padding: 0 3px; overflow: hidden; border: 0; background: none;
  color: var(--accent); text-overflow: ellipsis;
}
input, textarea { min-width: 0; height: 26px; padding: 0 7px; border: 1px solid var(--edge); border-radius: 6px; background: var(--back) }
input[type=search] { flex: 1 }
::placeholder { color: var(--faint) }
h2, h3 { flex: none; margin: 0; padding: 9px 10px 3px; overflow-wrap: anywhere; font-size: 12px }
h2 .faint { font-weight: 400 }
kbd { overflow: hidden; padding: 1px 6px; border: 1px solid var(--edge); border-radius: 5px; background: var(--raised); font: 11px var(--mono); text-overflow: ellipsis }
kbd.lit { border-color: var(--accent); background: var(--chosen) }
progress { flex: none; width: 56px; height: 6px; appearance: none; overflow: hidden; border: 0; border-radius: 3px; background: var(--edge) }
progress::-webkit-progress-bar { background: none }
progress::-webkit-progress-value { background: var(--accent) }
progress::-moz-progress-bar { background: var(--accent) }
.faint { color: var(--faint) }
.warning { color: var(--warm) }
.rest { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis }
.empty { margin: 0; padding: 20px 16px; color: var(--faint); text-align: center }

.controls { flex: none; border-bottom: 1px solid var(--edge); background: var(--raised) }
.strip { display: flex; flex: none; align-items: center; gap: 6px; padding: 6px 8px; white-space: nowrap }
.controls .strip { flex-wrap: wrap; gap: 2px }
.controls button.main { margin: 0 4px }
.paces { display: flex; margin-right: 4px; padding: 1px; border: 1px solid var(--edge); border-radius: 7px; background: var(--back) }
.paces button { min-width: 26px; height: 24px; padding: 0 4px; border: 0; color: var(--faint); font-size: 11px }
.track { position: relative; height: 28px; margin: 0 10px; border-radius: 6px; background: var(--back); box-shadow: inset 0 0 0 1px var(--edge) }
.track canvas, .track input { position: absolute; inset: 0; width: 100%; height: 100%; border-radius: 6px }
.track input { padding: 0; appearance: none; border: 0; background: none; cursor: ew-resize }
.track input::-webkit-slider-thumb { width: 6px; height: 28px; appearance: none; border-radius: 3px; background: var(--accent) }
.track input::-moz-range-thumb { width: 6px; height: 28px; border: 0; border-radius: 3px; background: var(--accent) }
.badge { margin: 0 6px 0 2px; color: var(--good); font-size: 10px; font-weight: 700; letter-spacing: .06em; text-transform: uppercase }
.badge::before { content: ""; display: inline-block; width: 7px; height: 7px; margin-right: 5px; border-radius: 50%; background: currentColor }
.badge.replay { color: var(--warm) }
.notice { display: flex; align-items: start; gap: 6px; padding: 3px 8px 3px 10px; border-top: 1px solid var(--edge); color: var(--good) }
.notice.bad { color: var(--bad) }
.notice > span { flex: 1; max-height: 90px; padding: 5px 0; overflow: auto; overflow-wrap: anywhere; white-space: pre-wrap }

[role=tablist] { display: flex; flex: none; padding: 0 4px; overflow-x: auto; border-bottom: 1px solid var(--edge) }
[role=tab] { padding: 8px 9px 6px; border-bottom: 2px solid transparent; color: var(--faint); font-weight: 500; cursor: pointer; user-select: none }
[role=tab]:hover { color: var(--ink) }
[role=tab][aria-selected=true] { border-color: var(--accent); color: var(--accent) }
[role=tabpanel] { display: flex; flex: 1 1 0; min-height: 170px }
.column, .split { display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0 }
.page, .rows, .details { flex: 1 1 0; min-width: 0; min-height: 0; overflow: hidden auto; overflow-anchor: none }
.details { flex-grow: 1.2; border-top: 1px solid var(--edge) }
@container (width < 400px) { .badge { margin-right: 0; font-size: 0 } }
@container (width < 560px) { #page-Items { min-height: 320px } }
@container (width >= 560px) {
  .split { flex-direction: row }
  .details { border-top: 0; border-left: 1px solid var(--edge) }
}
.line { display: flex; flex: none; align-items: center; gap: 6px; height: ${ROW_HEIGHT}px; padding: 0 10px; white-space: nowrap }
.line > :empty:not(progress, .rest) { display: none }
.line b { overflow: hidden; font-weight: 600; text-overflow: ellipsis }
.rows .line:hover { background: var(--raised) }
[role=treeitem] { cursor: default; user-select: none }
.rows .line[aria-selected=true] { background: var(--chosen) }
.element { color: var(--plum); font-family: var(--mono); font-size: 11px }
.twisty { display: grid; flex: none; place-items: center; height: 100%; margin-right: -4px; color: var(--faint); visibility: hidden }
[aria-expanded] > .twisty { visibility: visible; cursor: pointer }
[aria-expanded=true] > .twisty { rotate: 90deg }

.fields { display: grid; grid-template-columns: repeat(auto-fill, minmax(170px, 1fr)); gap: 3px 12px; padding: 4px 10px 8px }
.field { display: flex; align-items: center; gap: 4px; min-height: 24px }
.field > :first-child { flex: none; width: 78px; overflow: hidden; color: var(--faint); text-overflow: ellipsis }
.field.vector, .field.data, .field:has(textarea) { grid-column: 1 / -1 }
.field input, .field textarea, .fixed { flex: 1; width: 0; height: 24px; padding: 0 5px; font: 11px/22px var(--mono) }
.field input, .field textarea { border-color: transparent; background: var(--raised) }
.field input:hover, .field textarea:hover { border-color: var(--edge) }
.field textarea { height: auto; max-height: 96px; field-sizing: content; resize: none }
.field input[type=checkbox] { flex: none; width: 14px }
.field input[type=color] { flex: none; width: 24px; padding: 0 1px; cursor: pointer }
.field input.unset { opacity: .2 }
.fixed { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }

.keys { display: flex; flex: none; flex-wrap: wrap; gap: 4px; max-height: 92px; padding: 2px 8px 6px; overflow: auto }
.topic-input { --topic: var(--accent) } .topic-dispatch { --topic: var(--plum) } .topic-collision { --topic: var(--warm) }
.topic-sound { --topic: var(--good) } .topic-error { --topic: var(--bad); color: var(--bad) }
button.chip { height: 24px; padding: 0 8px; border-radius: 12px; color: var(--faint); font-size: 11px; text-decoration: line-through }
button.chip[aria-pressed=true] { border-color: var(--topic); color: var(--topic); text-decoration: none }
.topic { flex: none; width: 54px; color: var(--topic) }
button.when { flex: none; min-width: 40px; color: var(--faint); text-align: right }

.page { padding: 10px }
.figures { display: flex; gap: 6px }
.figures div { flex: auto; padding: 5px 8px; border-radius: 6px; background: var(--raised); color: var(--faint) }
.figures b { display: block; color: var(--ink); font-size: 16px }
.graph { position: relative; margin: 8px 0 }
.graph canvas { display: block; width: 100%; height: 110px; border-radius: 6px; background: var(--raised) }
.graph span { position: absolute; top: 3px; left: 4px; padding: 0 4px; border-radius: 4px; background: var(--raised); color: var(--faint) }
table { width: 100%; border-collapse: collapse; font: inherit; color: inherit }
th, td { padding: 3px 2px; font-weight: 400; text-align: right }
th:first-child { text-align: left }
th[scope=col] { color: var(--faint) }
tr:last-child > * { border-top: 1px solid var(--edge); font-weight: 600 }
th i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px }
.form { display: grid; flex: none; grid-template-columns: 3fr 2fr; gap: 8px; padding: 8px 8px 0 }
.form label { display: grid; gap: 2px; min-width: 0; color: var(--faint) }
.form label:last-child { grid-column: 1 / -1 }
.form input { color: var(--ink); font: 11px var(--mono) }
textarea.code { flex: 1; margin: 0 8px 8px; padding: 8px; background: var(--raised); font: 11px/1.5 var(--mono); white-space: pre; resize: none }
`;
