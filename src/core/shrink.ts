/** Takes the first step that `accept` accepts, again and again, until none is left. */
export function shrink<T, Step>(
  start: T,
  steps: (current: T) => Iterable<Step>,
  accept: (step: Step, current: T) => T | undefined,
): T {
  const simpler = (current: T): T | undefined => {
    for (const step of steps(current)) {
      const accepted = accept(step, current);
      if (accepted !== undefined) return accepted;
    }
    return undefined;
  };
  let current = start;
  for (let next = simpler(current); next !== undefined; next = simpler(current)) current = next;
  return current;
}
