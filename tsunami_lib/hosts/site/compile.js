// For Node, at build time: imports the lessons in the browser's own Python, and compiles all that
// they import. Compiling it in the browser would be half of every page's start.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { loadPyodide } from "./pyodide.js";

const { default: createPyodideModule } = await import("./pyodide.asm.js");
const python = await loadPyodide({ indexURL: `${process.cwd()}/`, createPyodideModule });
const extractDir = python.runPython("import site; site.getsitepackages()[0]");
for (const name of readdirSync("packages")) {
  python.unpackArchive(new Uint8Array(readFileSync(`packages/${name}`)).buffer, "zip", { extractDir });
}
writeFileSync("compiled.zip", python.pyimport("tsunami_lib.hosts.site.in_browser").bytecode().toJs());
