import { extname } from "node:path";
import { type DiagramOptions, drawDiagram } from "@patois/parser/diagram";
import type { Options } from "../command-line/table.js";
import { importsFrom } from "../grammars/notation.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { readText } from "../io/read.js";
import { writeText } from "../io/write.js";
import { notationByExtension } from "../languages/choose.js";

export async function main([path]: readonly [string], options: Options, host: Host): Promise<Exit> {
  const { output, embed, head, body, vertical, width } = options;
  const format = formatOf(options);
  if (format === "svg" && (head !== undefined || body !== undefined)) {
    throw new UsageError("--head and --body are for HTML, not SVG");
  }
  const { text, file } = await readText(path, host);
  const draw = await drawerOf(path);
  const drawing = draw(text, {
    file,
    resolve: importsFrom(host),
    format,
    embed,
    head,
    body,
    vertical,
    width,
    showLabels: !options["no-labels"],
    showGroups: options.groups,
    idPrefix: options["id-prefix"],
  });
  writeText(output, drawing, host);
  return Exit.success;
}

async function drawerOf(path: string): Promise<(text: string, options: DiagramOptions) => string> {
  switch (notationByExtension(path)) {
    case "patois":
      return drawDiagram;
    case "lark":
      return (await import("@patois/parser/lark")).drawLarkDiagram;
    case "antlr":
      return (await import("@patois/parser/antlr")).drawAntlrDiagram;
  }
}

function formatOf({ output = "", svg }: Options): "html" | "svg" {
  switch (extname(output).toLowerCase()) {
    case "":
      return svg ? "svg" : "html";
    case ".svg":
      return "svg";
    case ".html":
    case ".htm":
      if (svg) throw new UsageError(`--svg does not agree with the name ${output}`);
      return "html";
    default:
      throw new UsageError(`cannot tell the format of ${output}`, "end its name with .html or .svg");
  }
}
