export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs a task, and cleans up after it. A signal still ends the process, but only after that. */
export async function withCleanUp<Result>(
  task: () => Promise<Result>,
  cleanUp: () => void,
): Promise<Result> {
  const end = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    cleanUp();
  };
  const interrupt = (signal: NodeJS.Signals) => {
    end();
    // Of several tasks, the last to hear of the signal passes it on.
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await task();
  } finally {
    end();
  }
}
