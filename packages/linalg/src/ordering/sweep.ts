import { hubsOf, type Graph } from './graph.js';
import { Levels } from './levels.js';

/**
 * Takes a slender mesh slice by slice. Levels from a whole end are flat, while those of Cuthill and
 * McKee, from a corner, are bent and so wider. It ends near the first vertex, since numbering commonly
 * starts at the base, which yields first: what comes before a change need not be factorised again.
 */
export function sweep(graph: Graph): number[] {
  const levels = new Levels(graph);
  const { open, queue, starts } = levels;
  const hubs = hubsOf(graph);
  const order: number[] = [];
  for (const hub of hubs) open[hub] = 0;
  for (let start = 0; start < graph.count; start++) {
    if (open[start] === 0) continue;
    levels.searchFromVertex(start);
    levels.searchFrom(starts[levels.depth - 1], levels.size);
    for (let k = 0; k < levels.size; k++) {
      open[queue[k]] = 0;
      order.push(queue[k]);
    }
  }
  return order.concat(hubs);
}
