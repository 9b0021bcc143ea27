import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { decode, encode } from '../../../../src/domain/wire.ts';
import { startServer } from '../../../../src/main/hosts/browser/server.ts';
import { dearPlan, scratchFolder } from '../../../support/hosts.ts';

const CALL = encode({ name: 'echo', argument: 1 });

async function serve(answer = async ({ argument }) => ({ ok: true, value: argument })) {
  const folder = scratchFolder();
  const rendererFolder = join(folder, 'renderer');
  mkdirSync(rendererFolder);
  writeFileSync(join(rendererFolder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'private.js'), 'private');
  const dispatch = vi.fn(answer);
  const server = await startServer({ dispatch, rendererFolder, port: 0 });
  onTestFinished(() => server.close());

  const page = new URL(server.address);
  const open = (method, path, headers) =>
    request({ host: page.hostname, port: page.port, method, path, headers, agent: false });
  const send = async (method, path, headers = {}, body = undefined) => {
    const [response] = await once(open(method, path, headers).end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  const post = (body, headers = { origin: page.origin }) =>
    send('POST', `${page.pathname}call`, headers, body);
  return { server, page, dispatch, open, send, post };
}

describe('the server', () => {
  it('serves the page on loopback, again and again, under a strict policy', async () => {
    const { page, send } = await serve();
    expect(page.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
    expect((await serve()).page.pathname).not.toBe(page.pathname);
    await send('GET', page.pathname);
    const { body, headers } = await send('GET', page.pathname);
    expect(body).toBe('the page');
    expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  });

  it('refuses a missing or wrong token, and a foreign Host or Origin', async () => {
    const { page, send, post, dispatch } = await serve();
    const { origin } = page;
    const replies = await Promise.all([
      send('GET', '/'),
      send('GET', `/${'0'.repeat(32)}/`),
      send('POST', '/call', { origin }, CALL),
      send('GET', page.pathname, { host: `rebound.invalid:${page.port}` }),
      post(CALL, { origin, host: 'rebound.invalid' }),
      post(CALL, { origin: 'http://elsewhere.invalid' }),
      post(CALL, { origin: 'null' }),
      post(CALL, {}),
    ]);
    expect(replies.map(({ status }) => status)).toEqual(replies.map(() => 403));
    expect(dispatch).not.toHaveBeenCalled();
  });

  it.each(['../private.js', '..%2Fprivate.js', 'assets/../../private.js', '..\\private.js'])(
    'does not follow %s out of its folder',
    async (address) => {
      const { page, send } = await serve();
      expect((await send('GET', page.pathname + address)).status).toBe(404);
    },
  );

  it('refuses a call that is too long, or of no stated length, before reading it', async () => {
    const { page, post } = await serve();
    const { origin } = page;
    expect((await post('', { origin, 'content-length': 1e9 })).status).toBe(413);
    expect((await post(CALL, { origin, 'transfer-encoding': 'chunked' })).status).toBe(411);
  });

  it.each([
    ['no JSON', '{', 'call.unreadable'],
    ['no name', '{}', 'call.unreadable'],
    ['endless nesting', '['.repeat(1e5) + ']'.repeat(1e5), 'call.tooLarge'],
  ])('answers a call with %s, and carries on', async (_what, body, code) => {
    const { post } = await serve();
    expect(decode((await post(body)).body).failure.code).toBe(code);
    expect(decode((await post(CALL)).body)).toEqual({ ok: true, value: 1 });
  });

  it('tells the handler when the page has gone', async () => {
    const { promise: heard, resolve } = Promise.withResolvers();
    const { page, open } = await serve((_call, { signal }) => new Promise(() => resolve(signal)));
    const call = open('POST', `${page.pathname}call`, { origin: page.origin }).end(CALL);
    const signal = await heard;
    expect(signal.aborted).toBe(false);
    call.on('error', () => undefined).destroy();
    await expect.poll(() => signal.aborted).toBe(true);
  });

  it('says when its port is taken', async () => {
    const { page } = await serve();
    await expect(startServer({ port: Number(page.port) })).rejects.toThrow(`Port ${page.port}`);
  });
});

describe('the client over HTTP', () => {
  async function connect(answer) {
    const { server, page } = await serve(answer);
    const nodeFetch = fetch;
    // What a browser adds: the page's address and its origin.
    vi.stubGlobal('fetch', (address, init) =>
      nodeFetch(new URL(address, page), { ...init, headers: { origin: page.origin } }),
    );
    onTestFinished(() => void vi.unstubAllGlobals());
    return { server, ...(await import('../../../../src/renderer/client/index.ts')) };
  }

  it('carries bytes both ways, out of a state proxy', async () => {
    const { call } = await connect();
    const file = { name: 'Œ.json', bytes: new Uint8Array([0, 10, 255]) };
    expect(await call('echo', new Proxy(file, {}))).toEqual({ ok: true, value: file });
  });

  it('hears every event before the result, until it stops listening', async () => {
    // The second is longer than one chunk of the stream.
    const payloads = ['a', 'Ż\n'.repeat(1e5)].map((searchId) => ({ searchId, plan: dearPlan }));
    const { call, on } = await connect(async (_call, { emit }) => {
      for (const payload of payloads) emit({ event: 'plan.progress', payload });
      return { ok: true };
    });
    const heard = [];
    const stopListening = on('plan.progress', (payload) => heard.push(payload));
    await call('plan.solve');
    stopListening();
    await call('plan.solve');
    expect(heard).toEqual(payloads);
  });

  it('turns a connection lost during a call into a failure', async () => {
    const { call, on, server } = await connect((_call, { emit }) => {
      return new Promise(() => emit({ event: 'plan.progress', payload: {} }));
    });
    onTestFinished(on('plan.progress', () => server.close()));
    expect(await call('plan.solve')).toEqual({ ok: false, failure: { code: 'connection.lost' } });
  });
});
