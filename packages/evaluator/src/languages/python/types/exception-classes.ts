// Making an exception from its class, and matching one against classes, for `raise`, `except`, `throw` and `split`.

import { spend, type Value } from "../../../index.js";
import {
  apply,
  BaseException,
  type Exception,
  isException,
  PyType,
  repr,
  Tuple,
  typeError,
  typeOf,
} from "../kernel/index.js";

const CLASSES_PER_STEP = 4;

/** Whether `value` is a class that derives from `BaseException`. */
export function isExceptionClass(value: Value): value is PyType {
  return value instanceof PyType && value.isSubclassOf(BaseException);
}

/** An exception as it is, or an instance of a class of them. */
export function instantiateException(value: Value, complaint: string, args: Value[] = []): Exception {
  if (isException(value)) return value;
  if (!isExceptionClass(value)) typeError(complaint);
  const made = apply(value, args);
  if (isException(made)) return made;
  typeError(`calling ${repr(value)} should have returned an instance of BaseException, not ${repr(typeOf(made))}`);
}

/** The classes that an `except` clause names. */
export function classesIn(clause: Value): readonly PyType[] {
  const classes = clause instanceof Tuple ? clause.items : [clause];
  spend(classes.length / CLASSES_PER_STEP);
  if (classes.every(isExceptionClass)) return classes;
  typeError("catching classes that do not inherit from BaseException is not allowed");
}

/** Whether an exception is an instance of any of `classes`. */
export function isAmong({ type }: Exception, classes: readonly PyType[]): boolean {
  spend(classes.length / CLASSES_PER_STEP);
  return classes.some((each) => type.isSubclassOf(each));
}
