// Whole programs, from a folder of workloads that has a subfolder for each group.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import type { Backend } from "@patois/evaluator";
import { CPYTHON, cpython, type Interpreter, isInstalled, LUA, patois } from "../programs/interpreters.js";
import type { Contender, SuiteRow } from "../row.js";

type Programs = Pick<SuiteRow, "lines" | "prepare">;

export function programRows(workloads: string): SuiteRow[] {
  const both = (group: string, extension: string, backend: Backend, peer: Interpreter): Programs =>
    programs(join(workloads, group), peer, {
      "": patois(extension, backend, "off"),
      ", limits on": patois(extension, backend, "on"),
    });
  const python = (group: string): Programs => both(group, "py", "auto", CPYTHON);
  return [
    { name: "Python workloads: objects and calls", target: 1 / 0.45, floor: 1, ...python("objects") },
    { name: "Python workloads: built-ins and library", target: 1 / 0.9, floor: 0.5, ...python("library") },
    { name: "Python workloads: real packages", target: 1, ...python("packages") },
    {
      name: "Python workloads: real packages, after their imports",
      target: 1,
      ...programs(join(workloads, "packages"), cpython("untimed"), { "": patois("py", "auto", "off", "untimed") }),
    },
    { name: "BananaScript workloads on js", target: 1 / 0.7, ...both("banana", "banana", "js", LUA) },
    {
      name: "BananaScript workloads on vm",
      target: 1 / 1.5,
      ...programs(join(workloads, "banana"), CPYTHON, { "": patois("banana", "vm", "off") }),
    },
  ];
}

/** The programs in `folder` that the peer can run. `lines` has our interpreter for each line of the suite. */
function programs(folder: string, peer: Interpreter, lines: Record<string, Interpreter>): Programs {
  const contender = (name: string, interpreter: Interpreter): Contender => ({
    name: interpreter.name,
    sample: () => interpreter.time(join(folder, `${name}.${interpreter.extension}`)),
  });
  return {
    lines: Object.keys(lines),
    prepare() {
      if (!isInstalled(peer)) return { skipped: `${peer.command} is not installed` };
      const files = (existsSync(folder) ? readdirSync(folder) : []).filter((file) =>
        file.endsWith(`.${peer.extension}`),
      );
      if (files.length === 0) return { skipped: `${folder} has no .${peer.extension} files` };
      return files.sort().map((file) => {
        const { name } = parse(file);
        return {
          name,
          patois: Object.values(lines).map((interpreter) => contender(name, interpreter)),
          peer: contender(name, peer),
          expected: readFileSync(join(folder, `${name}.out`), "utf8").trim(),
        };
      });
    },
  };
}
