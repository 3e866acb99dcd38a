/** A place in natural coordinates, with the shape functions there. */
export interface ShapePoint {
  readonly weight: number;
  /** For each node. */
  readonly values: readonly number[];
  /** For each node, by each natural coordinate. */
  readonly slopes: readonly (readonly number[])[];
  /** The same end to end, three to a node even in a plane. */
  readonly slopeTable: Float64Array;
}

/** The parent of an isoparametric element. */
export interface Shape {
  readonly dimensions: 2 | 3;
  readonly points: readonly ShapePoint[];
  /** The same at the nodes, where a distorted element folds first. */
  readonly corners: readonly ShapePoint[];
  /** For each node, the share of each integration point in a value that is extrapolated to it. */
  readonly extrapolation: readonly (readonly number[])[];
  /** How to number its nodes, for a message. */
  readonly order: string;
}

type Signs = readonly (readonly number[])[];

const product = (factors: readonly number[]): number => factors.reduce((a, b) => a * b, 1);

function pointOf(weight: number, values: number[], slopes: number[][]): ShapePoint {
  const slopeTable = new Float64Array(3 * slopes.length);
  slopes.forEach((own, node) => slopeTable.set(own, 3 * node));
  return { weight, values, slopes, slopeTable };
}

/** Products of linear functions on the square or cube from -1 to 1. */
function multilinearAt(nodes: Signs, place: readonly number[]): ShapePoint {
  const factors = nodes.map((node) => node.map((sign, axis) => (1 + sign * place[axis]) / 2));
  const slopes = nodes.map((node, a) =>
    node.map((sign, axis) => product(factors[a].with(axis, sign / 2))),
  );
  return pointOf(1, factors.map(product), slopes);
}

/** With two Gauss points along each axis. */
function multilinear(nodes: Signs, points: Signs, order: string): Shape {
  const scaled = (signs: readonly number[], by: number): number[] => signs.map((sign) => sign * by);
  return {
    dimensions: nodes[0].length as 2 | 3,
    points: points.map((signs) => multilinearAt(nodes, scaled(signs, 1 / Math.sqrt(3)))),
    corners: nodes.map((node) => multilinearAt(nodes, node)),
    extrapolation: nodes.map((node) => multilinearAt(points, scaled(node, Math.sqrt(3))).values),
    order,
  };
}

const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const SIDES = [-1, 1];

/** Its points are numbered like its nodes. */
export const QUADRILATERAL = /* @__PURE__ */ multilinear(SQUARE, SQUARE, 'anticlockwise');

/** Its points run fastest from node 1 towards node 5, then towards node 4, then towards node 2. */
export const HEXAHEDRON = /* @__PURE__ */ multilinear(
  SIDES.flatMap((zeta) => SQUARE.map((corner) => [...corner, zeta])),
  SIDES.flatMap((xi) => SIDES.flatMap((eta) => SIDES.map((zeta) => [xi, eta, zeta]))),
  'round one face, anticlockwise as seen from inside, and then the same way round the opposite face',
);

export const TRIANGLE: Shape = {
  dimensions: 2,
  points: [
    /* @__PURE__ */ pointOf(
      1 / 2,
      [1 / 3, 1 / 3, 1 / 3],
      [
        [-1, -1],
        [1, 0],
        [0, 1],
      ],
    ),
  ],
  corners: [],
  extrapolation: [[1], [1], [1]],
  order: 'anticlockwise',
};
