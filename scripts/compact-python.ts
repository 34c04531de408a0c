// Minifies the evaluator's own Python modules. It relies on their style: indented by fours, one statement to a line.

const STRING = /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'/s;
const PIECE = new RegExp(`(${STRING.source})| *#[^\\n]*|^( +)| +`, "gms");
const BLANK_LINES = new RegExp(`(${STRING.source})|\\n(?= *\\n)`, "gs");
const PRIVATE_DOCSTRING = /^( *(?:def|class) _[a-zA-Z].*:\n) +"""[\s\S]*?"""\n(?=\n* )/gm;
/** An outermost function: its header, and the lines that are indented further or close its parameters. */
const FUNCTION = /^( *)(?:async )?def .*\n(?:\1[ )].*\n)+/gm;
const TOKEN = new RegExp(`[rbf]*(?:${STRING.source})|\\.?\\w+|[()[\\]{}]`, "gs");
const TARGETS = /^ +([\w,*]+)=(?!=)|\bfor[ (]([\w,()]+)(?:(?<=\))| )in\b|\bas (\w+)/gm;
/** Parameters, keyword arguments and the fields of f-strings, whose names must stay. */
const SPELLED_OUT = /\bdef [^:]*(?::(?!\n)[^:]*)*|\blambda[^:]*|(?<=[(,]\s*)\w+=(?!=)|\b[rb]?f[rb]?["'].*/g;
/** The plain parameters of a private function of a module. */
const PRIVATE_PARAMETERS = /^def _[a-z]\w*\(([\w,]*)\):/;
/** A block of one simple statement, which can follow its colon. */
const SHORT_BLOCK =
  /^( *)((?:if|elif|else|for|while|with|try|except|finally)\b.*:)\n\1 (?!(?:if|for|while|with|try|def|class|async)\b)(\S.*\n)(?!\1 )/gm;
const SHORT_NAMES = "abcdefghijklmnopqrstuvwxyz";

function withoutSpaces(source: string): string {
  const lines = source.replace(
    PIECE,
    (piece: string, text: string | undefined, indent: string | undefined, at: number) => {
      if (text !== undefined) return text;
      if (indent !== undefined) return " ".repeat(Math.ceil(indent.length / 4));
      return /^[\w"']{2}$/.test(`${source[at - 1]}${source[at + piece.length]}`) ? " " : "";
    },
  );
  return lines.replace(BLANK_LINES, "$1");
}

/** Gives a function's local variables names of one letter. `module` is the text around it. */
function withShortLocals(code: string, module: string): string {
  if (/"""[^"]*\n|^ +(class|global|import|from) |\b(locals|eval|exec)\(/m.test(code)) return code;
  const [header = "", parameters = ""] = PRIVATE_PARAMETERS.exec(code) ?? [];
  const kept = new Set(code.slice(header.length).match(SPELLED_OUT)?.join(" ").match(/\w+/g));
  const tokens: string[] = code.match(TOKEN) ?? [];
  const free = [...SHORT_NAMES].filter((name) => !tokens.includes(name) && !kept.has(name));
  const renamed = new Map<string, string | undefined>();
  for (const name of parameters.match(/\w+/g) ?? []) {
    const isKeyword = new RegExp(`[(,]\\s*${name}=`).test(module);
    if (isKeyword || name.length === 1 || kept.has(name)) kept.add(name);
    else renamed.set(name, free.shift());
  }
  for (const [, assigned, looped, caught] of code.matchAll(TARGETS)) {
    for (const name of (assigned ?? looped ?? caught)!.match(/\w+/g) ?? []) {
      // The name of a global or a built-in might be local to only a part of the function.
      const isShared = new RegExp(`^(def |class |from .*\\b|import )?${name}\\b|(?<![.\\w])${name}\\(`, "m").test(
        module,
      );
      if (name.length > 1 && !isShared && !kept.has(name) && !renamed.has(name)) renamed.set(name, free.shift());
    }
  }
  return code.replace(TOKEN, (token) => renamed.get(token) ?? token);
}

/** The same module without comments, private docstrings, needless spaces and long names for local variables. */
export function compact(source: string): string {
  const module = withoutSpaces(source.replace(PRIVATE_DOCSTRING, "$1"));
  return module.replace(FUNCTION, (code) => withShortLocals(code, module)).replace(SHORT_BLOCK, "$1$2$3");
}
