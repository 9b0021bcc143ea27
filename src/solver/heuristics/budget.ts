/** The work that a heuristic may do for each node of the search: less, the longer it has failed. */
export class HeuristicBudget {
  /** Since its last success. */
  failures = 0;
  private readonly firstShare: number;
  private readonly leastShare: number;
  private balance = 0;
  private nodesSeen = 0;

  constructor(firstShare: number, leastShare: number) {
    this.firstShare = firstShare;
    this.leastShare = leastShare;
  }

  /** The count starts again with each search that the heuristic serves. */
  isLeft(nodes: number): boolean {
    const share = Math.max(this.leastShare, this.firstShare / (1 + this.failures));
    this.balance += Math.max(0, nodes - this.nodesSeen) * share;
    this.nodesSeen = nodes;
    return this.balance > 0;
  }

  spend(nodes: number): void {
    this.balance -= nodes;
  }

  /** A success cancels its debt, and leaves it at least the bonus. */
  endTry(isSuccess: boolean, bonus: number): void {
    this.failures = isSuccess ? 0 : this.failures + 1;
    if (isSuccess) this.balance = Math.max(this.balance, bonus);
  }
}
