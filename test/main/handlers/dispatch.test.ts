import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Refusal } from '../../../src/domain/failures/failure.ts';
import { createDispatch } from '../../../src/main/handlers/dispatch.ts';
import { handler } from '../../../src/main/handlers/handler.ts';
import { createHandlers } from '../../../src/main/handlers/table.ts';
import { bestPlan, casePath, dearPlan, hoseLoss, overdrawnPlan } from '../../support/hosts.ts';

function gate(handlers) {
  const reportBug = vi.fn();
  const caller = { emit: vi.fn(), signal: new AbortController().signal };
  const dispatch = createDispatch(handlers, reportBug);
  return { call: (name, argument) => dispatch({ name, argument }, caller), reportBug, ...caller };
}

describe('the gate', () => {
  const handlers = {
    double: handler(z.object({ litres: z.number().default(1) }), ({ litres }) => 2 * litres),
    refuse: handler(z.undefined(), () => Promise.reject(new Refusal({ code: 'solver.hung' }))),
    slip: handler(z.undefined(), () => {
      throw new TypeError('oops');
    }),
  };

  it('gives the handler its parsed argument', async () => {
    expect(await gate(handlers).call('double', {})).toEqual({ ok: true, value: 2 });
  });

  it('refuses a wrong argument, naming the place', async () => {
    const { failure } = await gate(handlers).call('double', { litres: '3' });
    expect(failure.code).toBe('call.invalid');
    expect(failure.params.detail).toContain('/litres');
  });

  it.each(['triple', 'constructor', '__proto__'])('knows no handler named %s', async (name) => {
    expect((await gate(handlers).call(name)).failure.code).toBe('call.unknown');
  });

  it('returns a refusal as data, and does not count it as a bug', async () => {
    const { call, reportBug } = gate(handlers);
    expect(await call('refuse')).toEqual({ ok: false, failure: { code: 'solver.hung' } });
    expect(reportBug).not.toHaveBeenCalled();
  });

  it('reports any other error, and returns it without its stack', async () => {
    const { call, reportBug } = gate(handlers);
    const { failure } = await call('slip');
    expect(failure).toEqual({ code: 'unexpected', params: { detail: 'oops' } });
    expect(reportBug).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError));
  });
});

describe('the table', () => {
  it('reads a problem, and names the file that it refuses', async () => {
    const { call } = gate(createHandlers({}));
    const bytes = readFileSync(casePath('hose-loss'));
    expect((await call('problem.read', { name: 'a.json', bytes })).value).toEqual(hoseLoss);
    const { failure } = await call('problem.read', { name: 'b.json', bytes: bytes.subarray(9) });
    expect(failure).toMatchObject({ code: 'problem.invalid', params: { file: 'b.json' } });
  });

  it('opens the examples that it lists', async () => {
    const { call } = gate(createHandlers({}));
    const [{ id, title }] = (await call('examples.list')).value;
    expect((await call('examples.open', { id, language: 'fr' })).value.name).toBe(title.fr);
  });

  it('reports the progress of a search, and stops that search alone', async () => {
    const solve = vi.fn(({ signal, onProgress }) => {
      onProgress(dearPlan);
      return new Promise((resolve) => signal.addEventListener('abort', () => resolve(dearPlan)));
    });
    const { call, emit } = gate(createHandlers({ solver: { solve } }));
    const result = call('plan.solve', { searchId: 'a', problem: hoseLoss });
    const [{ signal, options }] = solve.mock.lastCall;
    expect(options).toMatchObject({ timeLimit: 60, engine: 'highs' });
    expect(emit).toHaveBeenCalledWith({
      event: 'plan.progress',
      payload: { searchId: 'a', plan: dearPlan },
    });

    await call('plan.stop', { searchId: 'b' });
    expect(signal.aborted).toBe(false);
    await call('plan.stop', { searchId: 'a' });
    expect(await result).toEqual({ ok: true, value: dearPlan });
  });

  it('prints a plan only if the checker accepts it', async () => {
    const saveFile = vi.fn(async () => ({ kind: 'cancelled' }));
    const { call } = gate(createHandlers({ saveFile }));
    const save = (plan) => call('sheet.save', { problem: hoseLoss, plan, language: 'en' });
    expect((await save(overdrawnPlan)).failure.code).toBe('sheet.planRejected');
    expect(saveFile).not.toHaveBeenCalled();

    expect((await save(bestPlan)).value).toEqual({ kind: 'cancelled' });
    expect(Buffer.from(saveFile.mock.lastCall[0].bytes).toString('latin1', 0, 5)).toBe('%PDF-');
  });
});
