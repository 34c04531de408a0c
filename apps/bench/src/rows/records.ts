// What it costs to hand a host's data to Python and to take it back.

import { createSandbox } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { inProcess } from "../clock.js";
import type { Row } from "../row.js";

const RECORDS = 100_000;
/** The program reads every record, so that putting off the conversion would gain nothing. */
const PROGRAM = "[record for record in records if record['id'] >= 0]";

export const recordRows: readonly Row[] = [
  {
    name: "100,000 records into Python and out",
    target: 1 / 3,
    prepare() {
      const records = Array.from({ length: RECORDS }, (_, id) => ({
        id,
        name: `customer ${id}`,
        balance: (id % 1000) / 8,
        active: id % 3 === 0,
        tags: ["new", "trade"].slice(id % 3),
      }));
      const box = createSandbox(python);
      return {
        patois: inProcess("Patois", () => box.run(PROGRAM, { variables: { records } })),
        peers: [inProcess("JSON round trip", () => JSON.parse(JSON.stringify(records)))],
        expected: records,
      };
    },
  },
];
