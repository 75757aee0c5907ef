/** Makes a function that gives each thing a number of its own, to build keys of. */
export function numbering(): (thing: unknown) => number {
  const ids = new Map<unknown, number>();
  return (thing) => {
    if (!ids.has(thing)) ids.set(thing, ids.size);
    return ids.get(thing)!;
  };
}
