// Prints the process id of a guest, which then spins if asked to. The isolate is never closed.

import { isolate } from "@patois/evaluator/isolated";

const far = await isolate(new URL("unmetered.ts", import.meta.url));
const pid = await far.run("pid");
if (process.argv[2] === "spin") far.run("spin");
setTimeout(() => console.log(String(pid)), 100);
