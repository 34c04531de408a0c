// `_xml_tree`: reading the root element of a whole XML document at once, for `xml.etree`.
//
// The library's `pyexpat` has decoded the text and read its prolog. No guest code runs here. On meeting an error, a
// declared entity or a name that is not ASCII, the work is abandoned, and `pyexpat` starts again with its handlers.

import { allocate, spend, type Value } from "../../../index.js";
import { Dict, namespace, Tuple, toText } from "../kernel/index.js";

const PART = "[A-Za-z_][-.\\w]{0,255}";
const NAME = `${PART}(?::${PART})?`;
const S = "[ \\t\\n]";
const WHOLE_NAME = new RegExp(`^${NAME}$`);
const TEXT = /[^<]+/y;
const START_TAG = new RegExp(`<${NAME}`, "y");
const ATTRIBUTE = new RegExp(`${S}+(${NAME})${S}*=${S}*(?:"([^<"]*)"|'([^<']*)')`, "y");
const CLOSE = new RegExp(`${S}*/?>`, "y");
const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7})|#x([\da-fA-F]{1,6}));/y;
const PREDEFINED: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const XML = "http://www.w3.org/XML/1998/namespace";
const XMLNS = "http://www.w3.org/2000/xmlns/";
const LONGEST_URI = 1024;

function isCharacter(point: number): boolean {
  if (point < 32) return point === 9 || point === 10 || point === 13;
  return point < 0xd800 || (point >= 0xe000 && point <= 0x10ffff && point !== 0xfffe && point !== 0xffff);
}

/** `text` with its references replaced. */
function substitute(text: string): string | undefined {
  let result = "";
  let start = 0;
  for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", start)) {
    spend(2);
    allocate(96);
    REFERENCE.lastIndex = at;
    const found = REFERENCE.exec(text);
    if (found === null) return undefined;
    const point = found[1] ? PREDEFINED[found[1]]!.charCodeAt(0) : Number(found[2] ?? `0x${found[3]}`);
    if (!isCharacter(point)) return undefined;
    result += text.slice(start, at) + String.fromCodePoint(point);
    start = REFERENCE.lastIndex;
  }
  return result + text.slice(start);
}

/** What Python needs to make an element, which it then appends to `siblings`. */
type Parts = [tag: string, attributes: Dict, text: Value, tail: Value, children: Value[], siblings: Value[]];

interface Open {
  readonly written: string;
  readonly parts: Parts;
  /** The prefixes that the element binds, with what they meant before. */
  readonly hidden: readonly (readonly [prefix: string, uri: string | undefined])[];
}

/** A method that gives `false` or `undefined` abandons the tree. */
class TreeReader {
  private at = 0;
  private readonly elements: Parts[] = [];
  private readonly open: Open[] = [];
  /** The default namespace has the prefix "". */
  private readonly namespaces = new Map<string, string | undefined>([["xml", XML]]);
  /** Character data goes to the text or the tail of this element. */
  private last: Parts | undefined = undefined;
  private place: 2 | 3 = 2;

  /** `declared` is from the DTD: for each element, for each attribute, whether it is free text, and its default. */
  constructor(
    private readonly text: string,
    private readonly declared: Dict,
  ) {}

  read(): Value[] | undefined {
    if (!this.startTag()) return undefined;
    while (this.at < this.text.length) if (!this.token()) return undefined;
    return this.open.length === 0 ? this.elements : undefined;
  }

  /** Moves past a match of `pattern`, if one is next. */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private token(): boolean {
    const { text, at } = this;
    const isInside = this.open.length > 0;
    spend(2);
    if (this.skip(TEXT)) {
      const data = text.slice(at, this.at);
      return isInside ? !data.includes("]]>") && this.characters(substitute(data)) : !/[^ \t\n]/.test(data);
    }
    if (text[at + 1] === "/") return isInside && this.endTag();
    if (text[at + 1] !== "!") return isInside && this.startTag();
    if (text.startsWith("<!--", at)) {
      this.at = text.indexOf("--", at + 4) + 3;
      return this.at > at + 4 && text[this.at - 1] === ">";
    }
    const end = isInside && text.startsWith("<![CDATA[", at) ? text.indexOf("]]>", at) : -1;
    this.at = end + 3;
    return end >= 0 && this.characters(text.slice(at + "<![CDATA[".length, end));
  }

  private characters(data: string | undefined): boolean {
    allocate(64);
    if (data) this.last![this.place] = ((this.last![this.place] as string | null) ?? "") + data;
    return data !== undefined;
  }

  private startTag(): boolean {
    const { text, at } = this;
    if (!this.skip(START_TAG)) return false;
    spend(4);
    allocate(256);
    const written = text.slice(at + 1, this.at);
    const given = this.attributes(written);
    if (given === undefined) return false;
    const hidden: [string, string | undefined][] = [];
    const attributes = given.size === 0 ? given : this.resolve(given, hidden);
    const tag = this.qualify(written, this.namespaces.get(""));
    if (attributes === undefined || tag === undefined) return false;
    const parts: Parts = [tag, attributes, null, null, [], this.open.at(-1)?.parts[4] ?? []];
    this.elements.push(parts);
    this.open.push({ written, parts, hidden });
    this.last = parts;
    this.place = 2;
    if (text[this.at - 2] === "/") this.close();
    return true;
  }

  /** The attributes of a start tag, by their names as written, with the defaults that the DTD gives. */
  private attributes(element: string): Dict | undefined {
    const attributes = new Dict();
    const entry = this.declared.get(element);
    const declared = entry instanceof Dict ? entry : undefined;
    while (!this.skip(CLOSE)) {
      spend(4);
      allocate(96);
      ATTRIBUTE.lastIndex = this.at;
      const found = ATTRIBUTE.exec(this.text);
      if (found === null || attributes.has(found[1]!)) return undefined;
      this.at = ATTRIBUTE.lastIndex;
      const literal = found[2] ?? found[3]!;
      const rule = declared?.get(found[1]!);
      const isTokens = rule instanceof Tuple && rule.items[0] !== true;
      if (isTokens || /[\t\n]/.test(literal)) spend(literal.length / 2);
      const value = substitute(literal.replace(/[\t\n]/g, " "));
      if (value === undefined) return undefined;
      attributes.set(found[1]!, isTokens ? value.replace(/ +/g, " ").replace(/^ | $/g, "") : value);
    }
    for (const name of declared?.keys() ?? []) {
      spend(1);
      const rule = declared!.get(name);
      const value = rule instanceof Tuple ? rule.items[1] : undefined;
      if (typeof value !== "string" || attributes.has(name)) continue;
      if (typeof name !== "string" || !WHOLE_NAME.test(name)) return undefined;
      attributes.set(name, value);
    }
    return attributes;
  }

  /** Binds the namespaces that the attributes declare, and gives the other attributes by their full names. */
  private resolve(given: Dict, hidden: [string, string | undefined][]): Dict | undefined {
    const names = given.keys() as string[];
    if (!names.some((name) => name === "xmlns" || name.includes(":"))) return given;
    spend(4 * names.length);
    const others: string[] = [];
    for (const name of names) {
      if (name !== "xmlns" && !name.startsWith("xmlns:")) others.push(name);
      else if (!this.bind(name.slice("xmlns:".length), given.get(name) as string, hidden)) return undefined;
    }
    const attributes = new Dict();
    for (const name of others) {
      const full = this.qualify(name, undefined);
      if (full === undefined || attributes.has(full)) return undefined;
      attributes.set(full, given.get(name)!);
    }
    return attributes;
  }

  private bind(prefix: string, uri: string, hidden: [string, string | undefined][]): boolean {
    if (prefix === "xml" || prefix === "xmlns" || (prefix !== "" && uri === "")) return false;
    if (uri.length > LONGEST_URI || uri === XML || uri === XMLNS || uri.includes("}")) return false;
    spend(uri.length / 32);
    allocate(128);
    hidden.push([prefix, this.namespaces.get(prefix)]);
    this.namespaces.set(prefix, uri);
    return true;
  }

  private qualify(name: string, otherwise: string | undefined): string | undefined {
    const colon = name.indexOf(":");
    const uri = colon < 0 ? otherwise : this.namespaces.get(name.slice(0, colon));
    if (!uri) return colon < 0 ? name : undefined;
    spend(uri.length / 32);
    allocate(64 + uri.length);
    return `{${uri}}${name.slice(colon + 1)}`;
  }

  private endTag(): boolean {
    const { written } = this.open.at(-1)!;
    if (!this.text.startsWith(written, this.at + 2)) return false;
    this.at += 2 + written.length;
    this.close();
    return this.skip(CLOSE) && this.text[this.at - 2] !== "/";
  }

  private close(): void {
    const { parts, hidden } = this.open.pop()!;
    for (let i = 0; i < hidden.length; i++) this.namespaces.set(hidden[i]![0], hidden[i]![1]);
    this.last = parts;
    this.place = 3;
  }
}

/** `read` takes the text from the root's start tag on. It gives the parts of each element in order, or `None`. */
export function xmlTreeModule(): Map<string, Value> {
  return namespace({
    "read(text, declared, /)": (source: Value, declared: Value) => {
      const text = toText(source, "text");
      spend(8 + text.length / 16);
      allocate(2 * text.length);
      return (declared instanceof Dict && new TreeReader(text, declared).read()) || null;
    },
  });
}
