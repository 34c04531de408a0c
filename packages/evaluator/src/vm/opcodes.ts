// The VM's instructions.
//
// `d` is the register written, `a`, `b`, `c` and `f` are registers read, `a…` is any number of them, and `to`
// is where a jump leads.
// Constants have registers too, filled once when a frame is made, so no instruction has a second form for them.
//
// Ierusalimschy, de Figueiredo and Celes, "The Implementation of Lua 5.0", 2005, on register machines.

export enum Op {
  /** Never executed. A new frame points here, and begins at its `next`. */
  Start,
  /** d: never executed. A frame that catches a fault is resumed here, with the fault in d. */
  Catch,

  /** d a: d = a */
  Move,
  /** d a: d = a new cell holding a */
  NewCell,
  /** d a: d = what the cell a holds */
  GetCell,
  /** d a b: the same, but calls b, which throws, if it is unbound */
  GetGlobal,
  /** a b: puts b in the cell a */
  SetCell,
  /** d: copies the closure's captures to the registers from d on */
  Unpack,
  /** d a…: d = an array of the items */
  List,
  /** d f a…: d = a closure of the code f with these captures */
  Closure,

  /** to */
  Jump,
  /** a to */
  JumpIfTrue,
  JumpIfFalse,
  JumpIfBound,
  JumpIfUnbound,
  /** to: a jump back, which takes a step */
  Loop,
  /** d a b: d = the next item of a, whose index is b. Always followed by `JumpIfUnbound d`, which it may skip. */
  Next,

  /** d f a…: d = f(a…), where f is a native */
  Native,
  /** d f a…: d = f(a…) */
  Call,
  /** d f a…: the same, but starts this frame again if f is its closure */
  TailCall,
  /** d f a: d = f(...a), adapted by the language */
  Apply,
  /** a */
  Return,
  /** a: return from a generator */
  Finish,
  /** d a: yields a; d = what it is resumed with */
  Yield,
  /** a */
  Throw,

  // d f a b: as `Native`, after trying the fast path of the same name.
  Add,
  Subtract,
  Multiply,
  Divide,
  Quotient,
  Remainder,
  QuotientOrDivide,
  BitAnd,
  BitOr,
  BitXor,
  FloatAdd,
  FloatSubtract,
  FloatMultiply,
  FloatDivide,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Equal,
  NotEqual,
  Identical,
  GetItem,
  /** d f a b c */
  SetItem,

  // d f a b: a comparison that is followed by `JumpIfFalse d`. Its fast path does both.
  TestLess,
  TestLessOrEqual,
  TestGreater,
  TestGreaterOrEqual,
  TestEqual,
  TestNotEqual,
  TestIdentical,
}
