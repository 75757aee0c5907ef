/**
 * For each node, how many nodes the longest way down from it has: `Infinity` if
 * it leads to a cycle. A node comes after those below it, cycles aside.
 */
export function heightsOf<Node>(
  nodes: Node[],
  below: (node: Node) => Node[],
): Map<Node, number> {
  const heights = new Map<Node, number>();
  const entered = new Set<Node>();
  // A node is seen on the way down, and again once all below it are measured.
  for (const stack = [...nodes]; stack.length;) {
    const node = stack.pop()!;
    if (!entered.has(node)) {
      entered.add(node);
      stack.push(node);
      for (const part of below(node)) if (!entered.has(part)) stack.push(part);
    } else if (!heights.has(node)) {
      let highest = 0;
      for (const part of below(node)) {
        highest = Math.max(highest, heights.get(part) ?? Infinity);
      }
      heights.set(node, highest + 1);
    }
  }
  return heights;
}
