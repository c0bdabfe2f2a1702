export { Devtools } from "./Devtools.js";
export type { DevtoolsProps } from "./wishes.js";

export type { SceneSource } from "../../src/devtools/testFile.js";
