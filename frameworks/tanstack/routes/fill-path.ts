/** `$id` and the splat `$` as whole segments, or `{$id}`, `{-$id}` and `{$}` anywhere. */
const PARAM = /\{(-?)\$([^}]*)\}|(?<=^|\/)\$([^/]*)/g;

/**
 * A path with its params filled in, and the names of those that have no value. The router's own
 * function for this writes "undefined" for them, and its arguments differ between versions.
 */
export function fillPath(path: string, params: Record<string, unknown> = {}) {
  const missing: string[] = [];
  const filled = path.replace(PARAM, (_all, optional, inBraces, plain) => {
    const name: string = inBraces ?? plain;
    if (!name) return encodeURI(String(params._splat ?? params['*'] ?? ''));
    if (params[name] == null && !optional) missing.push(name);
    return encodeURIComponent(String(params[name] ?? ''));
  });
  return { pathname: filled.replace(/\/{2,}/g, '/'), missing };
}
