const CAPACITY = 1 << 20;

/** Keeps copies of the latest arrays in a fixed room, the oldest making way for the newest. */
export class RingBuffer {
  private readonly room = new Float64Array(CAPACITY);
  /** Counts on past the end of the room, so that a ticket tells its own age. */
  private end = 0;

  /** Gives the ticket for `take`. */
  put(values: Float64Array): number {
    if (values.length > CAPACITY / 4) return -Infinity;
    const left = CAPACITY - (this.end % CAPACITY);
    const ticket = values.length > left ? this.end + left : this.end;
    this.room.set(values, ticket % CAPACITY);
    this.end = ticket + values.length;
    return ticket;
  }

  /** Copies an array back, unless it has been overwritten. */
  take(ticket: number, length: number, into: Float64Array): boolean {
    if (this.end - ticket > CAPACITY) return false;
    into.set(this.room.subarray(ticket % CAPACITY, (ticket % CAPACITY) + length));
    return true;
  }
}
