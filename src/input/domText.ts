import type { Engine } from "../core/engine.js";
import { ORIGIN } from "../core/geometry.js";
import { screenBox } from "../core/transform.js";
import { placedAt, type Surface } from "./domEvents.js";
import { InputSystem } from "./inputSystem.js";

/**
 * Gives the page's focus to an unseen text field, which is the only way to reach an input method, a phone's keyboard
 * or the clipboard. Call the result to take it away.
 */
export function openTextField(
  engine: Engine,
  { host, canvas, mirrors, followers }: Surface,
  label: string,
): () => void {
  const { queue } = engine.service(InputSystem);
  const current = engine.focus?.current;
  const field = mirrors.appendChild(document.createElement("textarea"));
  // An input method shows its candidates beside the field. Phones zoom in on one with a font under 16px.
  const place = placedAt(engine, current ? screenBox(current) : ORIGIN);
  field.style.cssText = `${place};width:1px;opacity:0;font-size:16px`;
  Object.assign(field, { tabIndex: -1, autocapitalize: "off", spellcheck: false }).setAttribute("aria-label", label);

  const commit = (): void => {
    const text = field.value.replace(/[\r\n]/g, "");
    field.value = "";
    if (text) queue.text(text);
  };
  field.addEventListener("input", (event) => event.isComposing || commit());
  field.addEventListener("compositionupdate", ({ data }) => queue.text(data, "compose"));
  field.addEventListener("compositionend", () => (queue.text("", "compose"), commit()));
  field.addEventListener("beforeinput", ({ inputType, isComposing }) => {
    if (inputType === "deleteContentBackward" && !isComposing) queue.text("", "erase");
  });

  let tabbedOut = false;
  field.addEventListener("keydown", ({ code }) => (tabbedOut = code === "Tab"));
  const take = (): void => {
    const active = document.activeElement;
    const isOurs = active === canvas || active === document.body || mirrors.contains(active);
    if (isOurs && active !== field && !tabbedOut) field.focus({ preventScroll: true });
  };
  // A phone opens its keyboard only within a gesture.
  const takeOnTap = (): void => ((tabbedOut = false), take());
  host.addEventListener("click", takeOnTap);
  followers.add(take);
  take();

  return () => {
    followers.delete(take);
    host.removeEventListener("click", takeOnTap);
    if (document.activeElement === field) canvas.focus({ preventScroll: true });
    field.remove();
  };
}
