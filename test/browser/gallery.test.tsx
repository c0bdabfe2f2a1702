import axe from "axe-core";
import { describe, expect, it, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { Gallery } from "../../examples/gallery/Gallery.js";
import { frames, show } from "../support/page.js";
import { testStories } from "../support/stories.js";

describe("each story draws something", () => {
  testStories(async (play) => {
    const { data } = await play.game.screenshot();
    expect(new Set(new Uint32Array(data.buffer)).size).toBeGreaterThan(1);
  });
});

it("shows a story with its source, pauses, steps and restarts it, and passes axe", async () => {
  const { box } = show(() => <Gallery />, "width:1200px");
  const press = (name) => userEvent.click(page.getByRole("button", { name, exact: true }));
  const turns = () => box.querySelector("[data-playfield-layer] span").textContent;
  location.hash = "the-loop--dom-overlay";
  await vi.waitFor(() => expect(box.querySelector("code").textContent).toContain("export const DomOverlay"), 10_000);

  await press("Pause");
  await press("Faster");
  await frames();
  expect(turns()).toMatch(/^45°/);
  await press("Step");
  expect(turns()).toMatch(/^90°/);
  await press("Restart");
  expect(turns()).toMatch(/^45°/);
  expect(box.querySelectorAll("canvas")).toHaveLength(1);
  await press("Pause");
  expect((await axe.run(box)).violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});
