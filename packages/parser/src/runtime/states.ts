// The states of an LR automaton, as the generator builds them and before `pack.ts` turns them into tables.

export type Action =
  | { readonly kind: "shift"; readonly state: number }
  | { readonly kind: "reduce"; readonly production: number }
  | { readonly kind: "accept" }
  /** From `%nonassoc` or a broken loop: the lexer should still try the terminal, and the parser refuse it. */
  | { readonly kind: "error" };

/** A production with a dot before `rhs[dot]`. */
export interface Item {
  readonly production: number;
  readonly dot: number;
}

export interface State {
  /** The kernel, without the item that begins or accepts a parse. */
  readonly items: readonly Item[];
  /** By terminal, in ascending order. */
  readonly actions: ReadonlyMap<number, Action>;
  /** For the general parser: by terminal, all the actions of a conflict. They replace any in `actions`. */
  readonly forks?: ReadonlyMap<number, readonly Action[]> | undefined;
  /** From nonterminal to state. */
  readonly gotos: ReadonlyMap<number, number>;
}

/** A state for the general parser whose actions come in groups. States share their long arrays, which are never copied. */
export interface GroupedState extends Pick<State, "items" | "gotos"> {
  /** The actions of the terminals that have just one. */
  readonly plain: ActionGroups;
  /** The actions of the terminals at which the parser forks. */
  readonly forked: ActionGroups;
  /** Those terminals, in ascending order. */
  readonly forking: readonly number[];
}

export interface ActionGroups {
  /** (terminal, state) pairs. */
  readonly shifts: readonly number[];
  /** Further pairs, which many states have, and the terminals whose pairs this state does not take. */
  readonly common?: { readonly shifts: readonly number[]; readonly except: readonly number[] } | undefined;
  /** Every other action, with its terminals in ascending order. */
  readonly others: readonly { readonly action: Action; readonly terminals: readonly number[] }[];
}
