// The command line of a PC's build, which the downloads are compared with. CYCLEWRIGHT names another than the usual.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PROGRAM = process.env.CYCLEWRIGHT ?? fileURLToPath(new URL("../../target/debug/cyclewright", import.meta.url));

/**
 * Runs it in an empty home that has `project` as project.json, and gives what it writes to `out` there.
 * @param {string[]} words
 * @param {string} project
 * @returns {Record<string, string>} the texts by their paths in `out`; a single file has the path ""
 */
function run(words, project = "") {
  const home = mkdtempSync(join(tmpdir(), "desktop-"));
  writeFileSync(join(home, "project.json"), project);
  execFileSync(PROGRAM, [...words, "-o", "out"], { cwd: home, env: { HOME: home }, stdio: "pipe" });
  const out = join(home, "out");
  const names = statSync(out).isFile() ? [""] : readdirSync(out, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(out, name)).isFile());
  const texts = Object.fromEntries(files.map((name) => [name, readFileSync(join(out, name), "utf8")]));
  rmSync(home, { recursive: true });
  return texts;
}

/**
 * @param {string} project
 * @param {string} machine
 * @param {string[]} flags
 */
export const program = (project, machine, ...flags) => run(["build", "project.json", "-m", machine, ...flags], project)[""];

/** @param {string} machine */
export const gallery = (machine) => run(["gallery", "-m", machine]);

/** @param {string} name */
export const example = (name) => readFileSync(new URL(`../../examples/${name}.cycles.json`, import.meta.url), "utf8");

/** A project as the first release saved it. @param {string} name */
export const firstRelease = (name) => readFileSync(new URL(`../../tests/released/format-1/projects/${name}.cycles.json`, import.meta.url), "utf8");
