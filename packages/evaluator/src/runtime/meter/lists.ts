import { allocate } from "./memory.js";
import { spend } from "./steps.js";

/** Charges the memory and the steps for an array of `length` items that is about to be made by copying or filling. */
export function chargeList(length: number): void {
  allocate(48 + 8 * length);
  spend(length / 8);
}
