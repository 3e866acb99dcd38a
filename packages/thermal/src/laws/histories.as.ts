// The two fibres of a pair have their histories apart, each as its law lays it out.

/** The value at this index of each. */
export function gather(one: usize, two: usize, index: usize): v128 {
  return v128.load64_lane(two + 8 * index, v128.load64_splat(one + 8 * index), 1);
}

export function scatter(one: usize, two: usize, index: usize, values: v128): void {
  v128.store64_lane(one + 8 * index, values, 0);
  v128.store64_lane(two + 8 * index, values, 1);
}
