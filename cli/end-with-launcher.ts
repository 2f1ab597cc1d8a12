const POLL_MS = 500;
/** A lone `&` sends a command to the background, where it is meant to outlive its script. */
const IN_BACKGROUND = /(?<![&>])&(?![&>])/;

/**
 * Ends this process when the package manager that started it has gone. npm runs a command in a
 * shell, and when it is told to stop, that shell ends without passing the signal on.
 */
export function endWithLauncher(): void {
  const script = process.env.npm_lifecycle_script ?? '';
  if (!script.includes('previewkit') || IN_BACKGROUND.test(script)) return;
  const launcher = process.ppid;
  setInterval(() => {
    if (process.ppid !== launcher) process.kill(process.pid, 'SIGTERM');
  }, POLL_MS).unref();
}
