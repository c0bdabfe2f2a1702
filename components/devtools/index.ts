export { Devtools, type DevtoolsProps } from "./Devtools.js";

export type { SceneSource } from "../../src/devtools/testFile.js";
