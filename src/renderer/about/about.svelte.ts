import type { StepReport } from '../../domain/self-test.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import { call } from '../client/index.ts';

export type SelfTestState = 'running' | CallResult<StepReport[]>;

/** The About box, which the menu and the Help screen both open. */
class About {
  open = $state(false);
  selfTest = $state.raw<SelfTestState>();

  async check(): Promise<void> {
    this.open = true;
    this.selfTest = 'running';
    this.selfTest = await call('application.selfTest');
  }
}

export const about = new About();
