// The guest's call stack, put together on request from the VM's frames and the JavaScript engine's.

import type { Site } from "../runtime/fault.js";
import { frameCount } from "../runtime/meter/depth.js";
import { chargeList } from "../runtime/meter/lists.js";
import { meter } from "../runtime/meter/meter.js";
import { spend } from "../runtime/meter/steps.js";
import { innermostFiber } from "../vm/fiber.js";
import { Frame } from "../vm/frame.js";
import { compiledSites } from "./stack.js";

const STEPS_PER_STACK = 100;
const STEPS_PER_FRAME = 30;

/** Where each guest call in progress has got to, innermost first, up to `limit` calls. */
export function callStack(limit: number = Number.POSITIVE_INFINITY): Site[] {
  let depth = frameCount();
  spend(STEPS_PER_STACK + STEPS_PER_FRAME * Math.min(depth, limit) + depth / 4);
  chargeList(depth);
  const sites: Site[] = [];
  let compiled: Site[] | undefined;
  /** The frames above `floor` belong to no fiber, so they are compiled functions. */
  const descendTo = (floor: number): void => {
    if (depth <= floor || sites.length >= limit) return;
    // The engine's stack trace is slow to get, and the frame may only be the tree walker's.
    compiled ??= meter.engine!.hasCompiled ? compiledSites(limit) : [];
    sites.push(...compiled.splice(0, depth - floor));
  };
  for (let fiber = innermostFiber(); fiber !== undefined && fiber.allowance === meter.allowance; fiber = fiber.outer) {
    const own: Site[] = [];
    for (let link = fiber.top; link !== undefined; link = link.caller)
      if (link instanceof Frame) own.push(link.at.site);
    descendTo(fiber.base + own.length);
    for (const site of own) sites.push(site);
    depth = fiber.base;
  }
  descendTo(0);
  return sites.slice(0, limit);
}
