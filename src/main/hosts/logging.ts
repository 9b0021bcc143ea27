import { z } from 'zod';
import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
import type { Dispatch } from '../handlers/dispatch.ts';
import type { Log } from '../log.ts';
import type { SpawnSolver } from '../supervisor/link.ts';

/** Troubles of the computer or of the solver. Other failures quote the cellar's records. */
function isWorthLogging({ code, params }: Failure): boolean {
  const isAboutFile = /^(book|file)\./.test(code) && params !== undefined && 'path' in params;
  return isAboutFile || code.startsWith('solver.');
}

export function loggingFailures(dispatch: Dispatch, log: Log): Dispatch {
  return async (call, caller) => {
    const result = await dispatch(call, caller);
    if (!result.ok && isWorthLogging(result.failure)) {
      log.write(`${call.name} failed: ${describeFailure(result.failure, 'en')}`);
    }
    return result;
  };
}

const faultSchema = z.object({ fault: z.string() });

/** Logs what the solver worked around, which no failure would show. */
export function loggingFaults(spawn: SpawnSolver, log: Log): SpawnSolver {
  return (listener) =>
    spawn({
      onExit: (detail) => listener.onExit(detail),
      onMessage: (message) => {
        const { data } = faultSchema.safeParse(message);
        if (data) log.write(data.fault);
        listener.onMessage(message);
      },
    });
}
