// Labels and fields. A child may carry several labels, as `b` does in `all=(a last=b)`, so a node's header holds
// the number of a set of them. Set 0 is empty, set `n + 1` holds label `n` alone, and the rest are made as needed.

import { FieldKind } from "../tables.js";
import { before, Cells, Field, Header, labelSetOf, typeOf } from "./buffer.js";
import { type Fields, siteFor, store } from "./store.js";

interface PlannedField {
  readonly label: number;
  readonly kind: FieldKind;
  readonly name: string;
  readonly site: number;
}

export class Labels {
  readonly names: readonly string[];
  /** By node type: (label, `FieldKind`) pairs. */
  readonly fields: readonly (readonly number[])[];
  /** By node type, made when its fields are first read. */
  readonly #plans: (readonly PlannedField[] | undefined)[];
  readonly #sets: (readonly string[])[];
  readonly #unions = new Map<number, number>();

  constructor(names: readonly string[], fields: readonly (readonly number[])[]) {
    this.names = names;
    this.fields = fields;
    this.#plans = new Array(fields.length);
    this.#sets = [[], ...names.map((name) => [name])];
  }

  /** The set that has `label` as well as those of `set`. */
  add(set: number, label: number): number {
    return set === 0 ? label + 1 : this.#union(set, label);
  }

  fieldsOf(buffer: Int32Array, node: number, children: readonly unknown[]): Fields {
    const fields: Fields = {};
    const type = typeOf(buffer[node + Field.Header]!);
    const plan = this.#plans[type] ?? this.#plan(type);
    for (let i = 0; i < plan.length; i++) {
      const { label, kind, name, site } = plan[i]!;
      const value =
        kind >= FieldKind.Placed ? children[kind - FieldKind.Placed] : this.#find(buffer, node, children, label, kind);
      store(fields, site, name, value);
    }
    return fields;
  }

  #plan(type: number): PlannedField[] {
    const pairs = this.fields[type]!;
    const plan: PlannedField[] = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const label = pairs[i]!;
      // A store site knows its key by identity, so take the engine's own copy of the name.
      const name = Object.keys({ [this.names[label]!]: 0 })[0]!;
      plan.push({ label, kind: pairs[i + 1]!, name, site: siteFor(name) });
    }
    this.#plans[type] = plan;
    return plan;
  }

  /** The child or children that carry `label`. */
  #find(buffer: Int32Array, node: number, children: readonly unknown[], label: number, kind: FieldKind): unknown {
    // A list is filled from its end and then trimmed, because one that grew by `push` would keep its spare room.
    let free = children.length;
    const list = kind === FieldKind.List ? new Array<unknown>(free) : undefined;
    // The children are visited from last to first. `runs` maps the end of each run (see `buffer.ts`) with this label to
    // its start. A child after `runStart` lies inside such a run, and so has the label too.
    let runs: Map<number, number> | undefined;
    let runStart = node;
    for (let child = node - Cells.Tree, index = children.length; index > 0; child = before(buffer, child)) {
      const header = buffer[child + Field.Header]!;
      const labelled = this.#has(labelSetOf(header), label);
      if (runs) runStart = Math.min(runStart, runs.get(child) ?? node);
      if ((header & Header.Hidden) !== 0) {
        // Of two runs that end together, the longer is met first.
        const end = buffer[child + Field.End]!;
        if (labelled && !runs?.has(end)) {
          runs ??= new Map();
          runs.set(end, buffer[child + Field.Start]!);
        }
        continue;
      }
      index--;
      if (!labelled && child <= runStart) continue;
      if (list === undefined) return children[index];
      list[--free] = children[index];
    }
    return free === 0 ? list : list?.slice(free);
  }

  #has(set: number, label: number): boolean {
    return set <= this.names.length ? set === label + 1 : this.#sets[set]!.includes(this.names[label]!);
  }

  #union(set: number, label: number): number {
    const key = set * this.names.length + label;
    let union = this.#unions.get(key);
    if (union === undefined) {
      const members = this.#sets[set]!;
      const name = this.names[label]!;
      union = members.includes(name) ? set : this.#sets.push([...members, name]) - 1;
      this.#unions.set(key, union);
    }
    return union;
  }
}
