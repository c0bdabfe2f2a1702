import { expect, it } from "vitest";
import { fingerprint } from "../support/fingerprint.js";

it("gives the same bits in Node and in a browser", async () => {
  await expect(await fingerprint()).toMatchFileSnapshot("../support/fingerprint.txt");
});
