export interface Constraint<Value> {
  /** Indexes of the variables it concerns. */
  scope: readonly number[];
  /**
   * Gets their values, `undefined` where not yet chosen, and returns false once no later choice
   * could satisfy it. That is what lets a budget or a "some neighbour" rule prune early.
   */
  allows(values: readonly (Value | undefined)[]): boolean;
}

const DEFAULT_STEPS = 20_000;

/**
 * A constraint solver with forward checking and conflict-directed backjumping, after Černý's "Stop
 * Worrying And Love Constraint Solvers". Values are tried in the order given, so shuffle them for
 * variety. Gives nothing if there is no solution, or none within the budget of steps.
 */
export function satisfy<Value>(
  domains: readonly (readonly Value[])[],
  constraints: readonly Constraint<Value>[],
  steps: number = DEFAULT_STEPS,
): Value[] | undefined {
  const chosen: (Value | undefined)[] = domains.map(() => undefined);
  const concerning = domains.map((_, variable) =>
    constraints.filter(({ scope }) => scope.includes(variable)),
  );
  const holds = ({ scope, allows }: Constraint<Value>): boolean =>
    allows(scope.map((variable) => chosen[variable]));
  const surviving = (
    variable: number,
    values: readonly Value[],
    constraint: Constraint<Value>,
  ): Value[] => {
    const left = values.filter((value) => {
      chosen[variable] = value;
      return holds(constraint);
    });
    chosen[variable] = undefined;
    return left;
  };

  /** What is left of a domain, and the earlier choices to blame for what is gone. */
  type Domain = { values: readonly Value[]; blamed: readonly number[] };
  let budget = steps;

  /** Returns true when solved, or else the earlier variables that caused the failure. */
  const search = (variable: number, left: readonly Domain[]): true | Set<number> => {
    if (variable === domains.length) return true;
    const culprits = new Set(left[variable].blamed);
    for (const value of left[variable].values) {
      if (budget-- <= 0) return new Set();
      chosen[variable] = value;
      const narrowed = [...left];
      for (const constraint of concerning[variable]) {
        for (const later of constraint.scope.filter((other) => other > variable)) {
          const values = surviving(later, narrowed[later].values, constraint);
          if (values.length === narrowed[later].values.length) continue;
          narrowed[later] = {
            values,
            blamed: [
              ...narrowed[later].blamed,
              ...constraint.scope.filter((other) => other <= variable),
            ],
          };
        }
      }
      const emptied = narrowed.find(({ values }) => values.length === 0);
      const result = emptied ? new Set(emptied.blamed) : search(variable + 1, narrowed);
      if (result === true) return true;
      chosen[variable] = undefined;
      // No other value here can help, so jump back to a choice that can.
      if (!result.has(variable)) return result;
      for (const culprit of result) if (culprit !== variable) culprits.add(culprit);
    }
    return culprits;
  };

  const consistent = domains.map((values, variable) => ({
    values: concerning[variable].reduce(
      (left, constraint) => surviving(variable, left, constraint),
      values,
    ),
    blamed: [],
  }));
  return search(0, consistent) === true ? (chosen as Value[]) : undefined;
}
