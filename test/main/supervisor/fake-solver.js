// A solver's process that plays a script, which is given as the problem's name: for each of
// `solve` and `stop`, a list of replies to send and of faults to have.
let script;

const faults = {
  exit: () => process.exit(3),
  freeze: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
};

process.on('message', async ({ type, problem }) => {
  if (problem) script = JSON.parse(problem.name);
  for (const step of script[type] ?? []) {
    if (typeof step === 'string') faults[step]();
    else await new Promise((sent) => process.send(step, sent));
  }
});
