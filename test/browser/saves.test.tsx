import { createSave } from "solid-playfield";
import { afterEach, expect, it, vi } from "vitest";
import { mountWith, spy } from "../support/page.jsx";

const KEY = "playfield:browser:default";
const stored = () => JSON.parse(localStorage.getItem(KEY))?.data;
const open = () => mountWith(() => createSave({ name: "browser", initial: { note: "" }, onError() {} }));

afterEach(() => localStorage.clear());

it("keeps a save in localStorage: as the game runs, while it is paused, and as the page is left", async () => {
  const [{ game }, save] = await open();
  save.set("note", "running");
  await vi.waitFor(() => expect(stored()).toEqual({ note: "running" }), 10_000);
  game.pause();
  save.set("note", "paused");
  await vi.waitFor(() => expect(stored()).toEqual({ note: "paused" }), 10_000);
  save.set("note", "left");
  window.dispatchEvent(new Event("pagehide"));
  expect(stored()).toEqual({ note: "left" });
  const hidden = spy(document, "hidden", "get").mockReturnValue(true);
  document.dispatchEvent(new Event("visibilitychange"));
  await save.set("note", "last word");
  expect(stored()).toEqual({ note: "last word" });
  hidden.mockRestore();
  expect((await open())[1].data.note).toBe("last word");
});

it("hears of another page's write, and survives a storage that is really full", async () => {
  const [, save] = await open();
  const otherPage = document.body.appendChild(document.createElement("iframe"));
  const text = save.export().replace('"note":""', '"note":"from afar"');
  otherPage.contentWindow.localStorage.setItem(KEY, text);
  await vi.waitFor(() => expect(save.data.note).toBe("from afar"), 10_000);
  otherPage.remove();
  save.set("note", "x".repeat(12_000_000));
  expect([save.writeNow(), save.status(), localStorage.getItem(KEY)]).toEqual([false, "full", text]);
  save.reload();
});

it("downloads a file that imports again", async () => {
  const [, save] = await open();
  const click = spy(HTMLAnchorElement.prototype, "click").mockImplementation(() => {});
  save.set("note", "héllo");
  save.download();
  const [{ href, download }] = click.mock.contexts;
  save.reset();
  await save.import(await (await fetch(href)).blob());
  expect([download, save.data.note]).toEqual(["browser-default.save.json", "héllo"]);
});
