// Exception groups (PEP 654).

import { spend, type Value } from "../../../index.js";
import {
  BaseException,
  call1,
  callMethod,
  Exception,
  ExceptionState,
  exceptionType,
  findAttribute,
  getter,
  Instance,
  implement,
  isCallable,
  isException,
  isInstance,
  PyType,
  plural,
  setAttribute,
  str,
  subclassFor,
  Tuple,
  toArray,
  toText,
  truthy,
  typeError,
  typeOf,
  valueError,
} from "../kernel/index.js";
import { subscriptable } from "./alias.js";
import { isAmong, isExceptionClass } from "./exception-classes.js";

export const BaseExceptionGroup: PyType = exceptionType("BaseExceptionGroup", BaseException);
const ExceptionGroup = exceptionType("ExceptionGroup", BaseExceptionGroup);

class GroupState extends ExceptionState {
  constructor(
    args: Tuple,
    readonly message: Value,
    readonly members: Tuple,
  ) {
    super(args);
  }
}

/** What a group holds; `undefined` for an exception that is none. */
export function membersOf({ payload }: Exception): readonly Exception[] | undefined {
  return payload instanceof GroupState ? (payload.members.items as Exception[]) : undefined;
}

export function newGroup(cls: PyType, message: Value, sequence: Value): Exception {
  toText(message, "BaseExceptionGroup.__new__() argument 1");
  if (typeOf(sequence).lookup("__getitem__") === undefined)
    typeError("second argument (exceptions) must be a sequence");
  const members = toArray(sequence);
  if (members.length === 0) valueError("second argument (exceptions) must be a non-empty sequence");
  spend(4 + members.length / 2);
  const stray = members.findIndex((member) => !isException(member));
  if (stray >= 0) valueError(`Item ${stray} of second argument (exceptions) is not an exception`);
  const areOrdinary = members.every((member) => isInstance(member, Exception));
  if (!areOrdinary && cls.isSubclassOf(Exception))
    typeError(`Cannot nest BaseExceptions in ${cls === ExceptionGroup ? "an ExceptionGroup" : `'${cls.name}'`}`);
  const state = new GroupState(new Tuple([message, sequence]), message, new Tuple(members));
  return new Instance(areOrdinary && cls === BaseExceptionGroup ? ExceptionGroup : cls, state) as Exception;
}

/** A group like `group`, with only these members. */
function subset(group: Exception, members: Exception[]): Exception | null {
  if (members.length === 0) return null;
  const made = callMethod(group, "derive", members);
  if (!isException(made) || membersOf(made) === undefined)
    typeError("derive must return an instance of BaseExceptionGroup");
  const { cause, context, fault } = group.payload;
  Object.assign(made.payload, { cause, context, fault, suppressContext: true });
  const notes = findAttribute(group, "__notes__");
  if (Array.isArray(notes)) setAttribute(made, "__notes__", toArray(notes));
  return made;
}

type Test = (exception: Exception) => boolean;

/** The part that passes `test` and the part that does not, each nested as the whole is. */
export function split(exception: Exception, test: Test): [match: Exception | null, rest: Exception | null] {
  spend(4);
  if (test(exception)) return [exception, null];
  const parts = membersOf(exception)?.map((member) => split(member, test));
  if (parts === undefined) return [null, exception];
  const side = (index: 0 | 1): Exception | null =>
    subset(
      exception,
      parts.flatMap((part) => part[index] ?? []),
    );
  return [side(0), side(1)];
}

function testFor(condition: Value): Test {
  const classes = condition instanceof Tuple ? condition.items : [condition];
  spend(classes.length / 4);
  if (classes.every(isExceptionClass)) return (exception) => isAmong(exception, classes);
  if (isCallable(condition) && !(condition instanceof PyType))
    return (exception) => truthy(call1(condition, exception));
  typeError("expected a function, exception type or tuple of exception types");
}

export function implementExceptionGroups(): void {
  ExceptionGroup.bases = [BaseExceptionGroup, Exception];
  ExceptionGroup.mro = [ExceptionGroup, BaseExceptionGroup, ...Exception.mro];
  implement(BaseExceptionGroup, () => ({
    ...subscriptable(),
    "static __new__(cls, message, exceptions, /, **kwargs)": (cls: Value, message: Value, exceptions: Value) =>
      newGroup(subclassFor(BaseExceptionGroup, cls), message, exceptions),
    "__str__()": (self: GroupState) => `${str(self.message)} (${plural(self.members.items.length, "sub-exception")})`,
    "derive(exceptions, /)": (self: GroupState, members: Value) => newGroup(BaseExceptionGroup, self.message, members),
    "split(condition, /)": { raw: true, run: (self: Exception, by: Value) => new Tuple(split(self, testFor(by))) },
    "subgroup(condition, /)": { raw: true, run: (self: Exception, by: Value) => split(self, testFor(by))[0] },
    message: getter((self: GroupState) => self.message),
    exceptions: getter((self: GroupState) => self.members),
  }));
}
