import { createHook } from 'node:async_hooks';
import { appendFileSync } from 'node:fs';
import { basename } from 'node:path';

// Loaded first into a process, it notes each of Node's ways to open a connection or look up a name.

const OUTGOING = /^(TCPCONNECT|UDP|GETADDRINFO|GETNAMEINFO|QUERY|TLS|HTTP2|QUIC)/;

const note = (event) =>
  appendFileSync(process.env.NETWORK_RECORD, `${basename(process.argv[1] ?? 'node')} ${event}\n`);

note('started');
createHook({ init: (_id, type) => OUTGOING.test(type) && note(type) }).enable();
