import { createDispatch, type Dispatch, type ReportBug } from '../handlers/dispatch.ts';
import type { SaveFile } from '../handlers/saving.ts';
import { createHandlers } from '../handlers/table.ts';
import type { SpawnSolver } from '../supervisor/link.ts';
import { Supervisor } from '../supervisor/supervisor.ts';

/** All that differs from one host to another. */
export interface Host {
  readonly spawnSolver: SpawnSolver;
  readonly saveFile: SaveFile;
  readonly reportBug: ReportBug;
}

export interface Backend {
  readonly dispatch: Dispatch;
  /** Starts the solver ahead of the first search. */
  warmUp(): void;
  close(): void;
}

export function openBackend({ spawnSolver, saveFile, reportBug }: Host): Backend {
  const solver = new Supervisor(spawnSolver);
  return {
    dispatch: createDispatch(createHandlers({ solver, saveFile }), reportBug),
    warmUp: () => solver.warmUp(),
    close: () => solver.close(),
  };
}
