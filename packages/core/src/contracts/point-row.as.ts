/** One point of a `PointRow`. It starts as the point of a `PointTwin` does. */
@unmanaged
export class RowPoint {
  strain: f64;
  stress: f64;
  tangent: f64;
  history: usize;
  constants: usize;

  /** The point that is so many further on in the row. */
  @inline plus(count: i32): RowPoint {
    return changetype<RowPoint>(changetype<usize>(this) + offsetof<RowPoint>() * <usize>count);
  }
}

/** The `record` of a `PointRow`. */
@unmanaged
export class Row {
  private respondInRow: u32;
  private commitInRow: u32;
  points: RowPoint;
  count: i32;
  scratch: usize;

  @inline respond(): void {
    call_indirect<void>(this.respondInRow, this.points, this.count, this.scratch);
  }

  @inline commit(): void {
    call_indirect<void>(this.commitInRow, this.points, this.count, this.scratch);
  }
}
