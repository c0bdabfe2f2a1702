// No entry point has JSX, so the compiler's output, file for file, serves browsers and servers alike. The gallery's page
// has, and keeps it for the user's Vite to compile.
import { chmodSync, rmSync } from "node:fs";
import ts from "typescript";
import { dropBareFields } from "./dropBareFields.js";
import { inlineNumbers } from "./inlineNumbers.js";
import { shortenNames } from "./shortenNames.js";
import { shrinkGraphics } from "./shrinkGraphics.js";

const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram(fileNames, options);

rmSync("dist", { recursive: true, force: true });
const before = [shrinkGraphics(program), shortenNames(program), inlineNumbers(program), dropBareFields];
const { diagnostics } = program.emit(undefined, undefined, undefined, false, { before });
chmodSync("dist/src/node/cli/bin.js", 0o755);
const problems = [...errors, ...ts.getPreEmitDiagnostics(program), ...diagnostics];
if (problems.length > 0) {
  console.error(ts.formatDiagnosticsWithColorAndContext(problems, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
