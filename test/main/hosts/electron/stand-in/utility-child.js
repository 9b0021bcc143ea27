// Runs a script as a utility process would: with `process.parentPort`, and no `process.send`.
import { pathToFileURL } from 'node:url';

const send = process.send.bind(process);
process.send = undefined;
process.parentPort = {
  on: (event, listener) => process.on(event, (data) => listener({ data, ports: [] })),
  postMessage: (message) => send(message),
};
process.on('unhandledRejection', console.warn);
await import(pathToFileURL(process.argv[2]));
