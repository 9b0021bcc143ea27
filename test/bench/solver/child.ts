// Runs one solver on one problem, and ends. Each job loads only what it needs.
const JOBS = {
  own: async (problem, timeLimit) =>
    (await import('./own-solver.ts')).runOwnSolver(problem, timeLimit),
  highs: async (task) => (await import('./highs-mip.ts')).runHighsMip(task),
};

process.once('message', async ({ job, input }) => {
  // The message alone: Node would print HiGHS's whole source beside an uncaught error.
  const reply = await JOBS[job](...input).then(
    (result) => ({ result }),
    (error) => ({ failure: error?.message ?? String(error) }),
  );
  process.send(reply, () => process.exit());
});
