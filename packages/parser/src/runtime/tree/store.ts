// Fast stores into `fields` objects, with no generated code.
//
// A JavaScript engine specialises each `object[key] = value` in the source for the one key that it has seen there. After
// a second key, that store site falls back to a slow, generic lookup. So each label gets a site of its own, for as long
// as the sites last. The row "walked by fields" in `apps/bench` measures the gain.

export type Fields = Record<string, unknown>;

const SITE_COUNT = 48;

/** The sites belong to the code, so all grammars share them. A plain store to `__proto__` would set the prototype. */
const sites = new Map([["__proto__", -1]]);

/** The site at which to store `name`. Names are served in the order of first use, and late ones share a slow site. */
export function siteFor(name: string): number {
  if (sites.size <= SITE_COUNT && !sites.has(name)) sites.set(name, sites.size - 1);
  return sites.get(name) ?? SITE_COUNT;
}

/** Adds an own property to `fields`. `site` is `siteFor(name)`. */
export function store(fields: Fields, site: number, name: string, value: unknown): void {
  // biome-ignore format: The cases are alike on purpose, and read best as a table.
  switch (site) {
    case -1: Object.defineProperty(fields, name, { value, writable: true, enumerable: true }); return;
    case 0: fields[name] = value; return;
    case 1: fields[name] = value; return;
    case 2: fields[name] = value; return;
    case 3: fields[name] = value; return;
    case 4: fields[name] = value; return;
    case 5: fields[name] = value; return;
    case 6: fields[name] = value; return;
    case 7: fields[name] = value; return;
    case 8: fields[name] = value; return;
    case 9: fields[name] = value; return;
    case 10: fields[name] = value; return;
    case 11: fields[name] = value; return;
    case 12: fields[name] = value; return;
    case 13: fields[name] = value; return;
    case 14: fields[name] = value; return;
    case 15: fields[name] = value; return;
    case 16: fields[name] = value; return;
    case 17: fields[name] = value; return;
    case 18: fields[name] = value; return;
    case 19: fields[name] = value; return;
    case 20: fields[name] = value; return;
    case 21: fields[name] = value; return;
    case 22: fields[name] = value; return;
    case 23: fields[name] = value; return;
    case 24: fields[name] = value; return;
    case 25: fields[name] = value; return;
    case 26: fields[name] = value; return;
    case 27: fields[name] = value; return;
    case 28: fields[name] = value; return;
    case 29: fields[name] = value; return;
    case 30: fields[name] = value; return;
    case 31: fields[name] = value; return;
    case 32: fields[name] = value; return;
    case 33: fields[name] = value; return;
    case 34: fields[name] = value; return;
    case 35: fields[name] = value; return;
    case 36: fields[name] = value; return;
    case 37: fields[name] = value; return;
    case 38: fields[name] = value; return;
    case 39: fields[name] = value; return;
    case 40: fields[name] = value; return;
    case 41: fields[name] = value; return;
    case 42: fields[name] = value; return;
    case 43: fields[name] = value; return;
    case 44: fields[name] = value; return;
    case 45: fields[name] = value; return;
    case 46: fields[name] = value; return;
    case 47: fields[name] = value; return;
    default: fields[name] = value;
  }
}
