import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Refusal } from '../../../domain/failures/failure.ts';
import { CALL_LIMITS } from '../../../domain/wire.ts';
import { safeName } from '../../files/safe-name.ts';
import type { SaveFile } from '../../files/user-file.ts';
import type { Dispatch } from '../../handlers/dispatch.ts';
import { answerPage } from '../page-call.ts';
import { readPageFile, SECURITY_HEADERS } from '../page-files.ts';
import { admit } from './guard.ts';

const LOOPBACK = '127.0.0.1';
const TEXT_HEADERS = { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' };

interface ServerSettings {
  readonly dispatch: Dispatch;
  readonly rendererFolder: string;
  /** 0 for any free port. */
  readonly port: number;
}

interface RunningServer {
  /** The page's address, with its token. */
  readonly address: string;
  close(): void;
}

export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const server = createServer().listen(settings.port, LOOPBACK);
  await once(server, 'listening').catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const params = { port: settings.port, detail: code ?? message };
    throw new Refusal({ code: 'server.cannotListen', params });
  });
  const { port } = server.address() as AddressInfo;
  const page = new URL(`http://${LOOPBACK}:${port}/${randomBytes(16).toString('hex')}/`);
  server.on('request', (request, response) => {
    // Handlers fail as data, so what is left to fail here is the connection.
    route(request, response, page, settings).catch(() => response.destroy());
  });
  return { address: page.href, close: () => server.close().closeAllConnections() };
}

async function route(
  request: IncomingMessage,
  response: ServerResponse,
  page: URL,
  { dispatch, rendererFolder }: ServerSettings,
): Promise<void> {
  const address = admit(request, page);
  if (address === undefined) {
    refuse(response, 403, 'Open the whole address that Assemblage printed when it last started.');
  } else if (request.method === 'POST' && address === 'call') {
    await answerCall(request, response, dispatch);
  } else {
    const file = request.method === 'GET' && (await readPageFile(rendererFolder, address));
    if (file) response.writeHead(200, file.headers).end(file.bytes);
    else refuse(response, 404);
  }
}

/** The reply has a line for each event, then the result, so no event can arrive after it. */
async function answerCall(
  request: IncomingMessage,
  response: ServerResponse,
  dispatch: Dispatch,
): Promise<void> {
  // Node reads no more than the declared length, so checking it bounds the body.
  const length = Number(request.headers['content-length']);
  if (Number.isNaN(length) || length > CALL_LIMITS.megabytes * 1e6) {
    refuse(response, Number.isNaN(length) ? 411 : 413);
    return;
  }
  const left = new AbortController();
  response.on('close', () => left.abort());
  const call = await text(request);
  response.writeHead(200, TEXT_HEADERS);
  const result = await answerPage(dispatch, call, {
    signal: left.signal,
    sendEvent: (message) => {
      if (!response.writableEnded) response.write(`${message}\n`);
    },
  });
  response.end(result);
}

function refuse(response: ServerResponse, status: number, why = STATUS_CODES[status]): void {
  response.writeHead(status, { ...TEXT_HEADERS, Connection: 'close' }).end(why);
}

export const saveAsDownload: SaveFile = ({ name, bytes }) =>
  Promise.resolve({ kind: 'download', file: { name: safeName(name), bytes } });
