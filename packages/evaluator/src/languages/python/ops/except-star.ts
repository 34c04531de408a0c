// `except*`: each clause takes its share of a group, and whatever is left or raised anew goes on together.

import { Fault, type Native, native, spend, type Value } from "../../../index.js";
import { type Exception, exceptionOf, faultFor, typeError } from "../kernel/index.js";
import { classesIn, isAmong } from "../types/exception-classes.js";
import { BaseExceptionGroup, membersOf, newGroup, split } from "../types/exception-group.js";
import { shareTrace } from "../types/frame.js";

class Sharing {
  private readonly whole: Exception;
  private rest: Exception | null;
  private readonly raised: Exception[] = [];
  private readonly reraised: Exception[] = [];

  constructor(private readonly fault: Fault) {
    this.whole = exceptionOf(fault);
    this.rest = this.whole;
  }

  /** A fault for the clause's share, or null if it has none. */
  take(clause: Value): Fault | null {
    const classes = classesIn(clause);
    if (classes.some((cls) => cls.isSubclassOf(BaseExceptionGroup)))
      typeError("catching ExceptionGroup with except* is not allowed. Use except instead.");
    if (this.rest === null) return null;
    const [match, rest] = split(this.rest, (exception) => isAmong(exception, classes));
    if (match === null) return null;
    this.rest = rest;
    const group = membersOf(match) === undefined ? newGroup(BaseExceptionGroup, "", [match]) : match;
    return new Fault(group, [], undefined, shareTrace(this.fault));
  }

  note(share: Fault, fault: Fault): null {
    const isOfWhole = fault === share && membersOf(this.whole) !== undefined;
    (isOfWhole ? this.reraised : this.raised).push(exceptionOf(fault));
    return null;
  }

  /** What to throw after the last clause, or null. */
  finish(): Fault | null {
    if (this.rest === this.whole) return this.fault;
    const leaves = new Set<Exception>();
    const pending = this.rest === null ? this.reraised : [...this.reraised, this.rest];
    for (const exception of pending) {
      spend(1);
      const members = membersOf(exception);
      if (members === undefined) leaves.add(exception);
      for (const member of members ?? []) pending.push(member);
    }
    const [left] = split(this.whole, (exception) => leaves.has(exception));
    const all = left === null ? this.raised : [...this.raised, left];
    if (all.length === 0) return null;
    const exception = all.length === 1 ? all[0]! : newGroup(BaseExceptionGroup, "", all);
    const { context } = exception.payload;
    const fault = faultFor(exception);
    exception.payload.context = context;
    return fault;
  }
}

export const startSharing: Native = native("except*", (fault: Fault) => new Sharing(fault));
export const takeShare: Native = native("share", (sharing: Sharing, clause: Value) => sharing.take(clause));
export const finishSharing: Native = native("unshared", (sharing: Sharing) => sharing.finish());

export const noteRaised: Native = native("raised", (sharing: Sharing, share: Fault, fault: Fault) =>
  sharing.note(share, fault),
);
