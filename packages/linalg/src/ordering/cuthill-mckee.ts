import { hubsOf, type Graph } from './graph.js';
import { Levels } from './levels.js';

/** Reverse Cuthill-McKee order of the vertices. Hubs come last, where each costs one long row. */
export function reverseCuthillMcKee(graph: Graph): number[] {
  const { starts, entries } = graph.adjacency;
  const degreeOf = (vertex: number): number => starts[vertex + 1] - starts[vertex];
  const levels = new Levels(graph);
  const { open } = levels;
  const order = hubsOf(graph);
  for (const hub of order) open[hub] = 0;
  for (let start = 0; start < graph.count; start++) {
    if (open[start] === 0) continue;
    levels.searchFromVertex(start);
    levels.deepen();
    const root = levels.queue[0];
    open[root] = 0;
    for (let head = order.push(root) - 1; head < order.length; head++) {
      const firstFresh = order.length;
      for (let k = starts[order[head]]; k < starts[order[head] + 1]; k++) {
        const vertex = entries[k];
        if (open[vertex] === 0) continue;
        open[vertex] = 0;
        // By rising degree among the fresh neighbours, of which only a hub has many.
        let at = order.length;
        for (; at > firstFresh && degreeOf(order[at - 1]) > degreeOf(vertex); at--) {
          order[at] = order[at - 1];
        }
        order[at] = vertex;
      }
    }
  }
  return order.reverse();
}
