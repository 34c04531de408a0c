import type { Machine } from "../../../runtime/engine/machine.js";
import { FieldKind } from "../../../runtime/tables.js";

/** A field, and the index of the child that it holds. */
export type Place = readonly [label: string, child: number];

/** The fields of a node type that are at a fixed index among its first `count` children. */
export function placesOf({ labels }: Machine, type: number, count: number): Place[] {
  const pairs = labels.fields[type] ?? [];
  const places: Place[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    const child = pairs[i + 1]! - FieldKind.Placed;
    if (child >= 0 && child < count) places.push([labels.names[pairs[i]!]!, child]);
  }
  return places;
}
