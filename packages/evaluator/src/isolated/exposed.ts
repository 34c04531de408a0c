// The `expose` option across processes: the guest's process gets a class for each of the host's, whose listed
// getters and methods call the host.

import { Exposure } from "../sandbox/exposure.js";
import type { SandboxOptions } from "../sandbox/options.js";
import type { ExposedClass, Greeting } from "./protocol.js";

/** As much of a class as is needed. */
interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** The `expose` option, once checked. */
export type Exposed = readonly (readonly [Class, readonly string[]])[];

function* chainOf(start: object | null): Generator<object> {
  for (let link = start; link !== null; link = Object.getPrototypeOf(link)) yield link;
}

/** The host's exposed classes, ancestors first. */
export class ExposedClasses {
  readonly classes: ExposedClass[] = [];
  readonly #indices = new Map<object, number>();

  constructor(option: NonNullable<SandboxOptions["expose"]>) {
    // The sandbox's own check, which needs the real classes.
    new Exposure(option);
    const exposed = option as Exposed;
    const depth = (type: Class): number => [...chainOf(type.prototype)].length;
    for (const type of [...new Set(exposed.map(([type]) => type))].sort((a, b) => depth(a) - depth(b))) {
      const names = exposed.flatMap(([other, names]) => (other === type ? names : []));
      const isMethod = (name: string): boolean => {
        const owner = [...chainOf(type.prototype)].find((link) => Object.hasOwn(link, name));
        return typeof Object.getOwnPropertyDescriptor(owner, name)!.value === "function";
      };
      const [getters, methods] = [names.filter((name) => !isMethod(name)), names.filter(isMethod)];
      const described = { name: type.name, parent: this.indexOf(type.prototype), getters, methods };
      this.#indices.set(type.prototype, this.classes.push(described) - 1);
    }
  }

  /** The index of the nearest exposed class that `value` inherits from, or -1. */
  indexOf(value: object): number {
    if (this.#indices.size === 0) return -1;
    for (const link of chainOf(Object.getPrototypeOf(value))) {
      if (this.#indices.has(link)) return this.#indices.get(link)!;
    }
    return -1;
  }
}

/** The `expose` option for the guest's process, in the order of `classes`. */
export function mirrorClasses({ classes, use }: Greeting): Exposed {
  const mirrors: [Class, string[]][] = [];
  for (const { name, parent, getters, methods } of classes) {
    const mirror = Object.defineProperty(class {}, "name", { value: name });
    if (parent >= 0) Object.setPrototypeOf(mirror.prototype, mirrors[parent]![0].prototype);
    for (const getter of new Set(getters)) {
      Object.defineProperty(mirror.prototype, getter, {
        get(this: object): unknown {
          return use(this, getter);
        },
      });
    }
    for (const method of new Set(methods)) {
      const value = function (this: object, ...args: unknown[]): unknown {
        return use(this, method, args);
      };
      Object.defineProperty(mirror.prototype, method, {
        value: Object.defineProperty(value, "name", { value: method }),
      });
    }
    mirrors.push([mirror, [...getters, ...methods]]);
  }
  return mirrors;
}
