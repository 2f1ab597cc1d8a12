/** Takes `--changed [BASE]` out of Vitest's arguments. As there, the base is HEAD unless one is given. */
export function takeChanged(args: string[]): { base?: string; rest: string[] } {
  const rest: string[] = [];
  let base: string | undefined;
  for (let at = 0; at < args.length; at++) {
    const [arg = '', next = '-'] = args.slice(at, at + 2);
    if (arg === '--changed') base = next.startsWith('-') ? 'true' : args[++at];
    else if (arg.startsWith('--changed=')) base = arg.slice('--changed='.length) || 'true';
    else if (arg === '--no-changed') base = 'false';
    else rest.push(arg);
  }
  if (base === 'false') return { rest };
  return { base: base === 'true' ? 'HEAD' : base, rest };
}
