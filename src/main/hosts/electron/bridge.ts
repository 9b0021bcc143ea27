export const CALL_CHANNEL = 'assemblage:call';
export const EVENT_CHANNEL = 'assemblage:event';

/** All that the page can reach of the main process. Its messages are those of `wire.ts`. */
export interface Bridge {
  call(call: string): Promise<string>;
  listen(listener: (message: string) => void): void;
}
