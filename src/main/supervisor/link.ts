import type { SolverCommand } from '../../solver/protocol.ts';

interface ProcessListener {
  onMessage(message: unknown): void;
  /** Also when the process could not start. It may be called more than once. */
  onExit(detail: string): void;
}

interface SolverProcess {
  send(request: SolverCommand): void;
  kill(): void;
}

/** The host's way to start the solver's process. */
export type SpawnSolver = (listener: ProcessListener) => SolverProcess;

/** One solver process, from its start to its death. Nothing is heard from it after that. */
export class SolverLink {
  /** The search that has the process, if one does. */
  listener: ProcessListener | undefined;
  isAlive = true;
  /** Until it has, it may still be loading. */
  hasSpoken = false;
  readonly #process: SolverProcess;

  constructor(spawn: SpawnSolver) {
    this.#process = spawn({
      onMessage: (message) => {
        this.hasSpoken = true;
        if (this.isAlive) this.listener?.onMessage(message);
      },
      onExit: (detail) => this.#end(detail),
    });
  }

  send(request: SolverCommand): void {
    if (this.isAlive) this.#process.send(request);
  }

  kill(): void {
    if (this.isAlive) this.#process.kill();
    this.#end('killed');
  }

  #end(detail: string): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.listener?.onExit(detail);
  }
}
