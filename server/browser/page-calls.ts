import { readFileSync } from 'node:fs';
import type { Protocol } from 'devtools-protocol';
import type { Size } from '../../stories/protocol/session-host.ts';
import { getBuiltFile } from '../system/own-package.ts';
import type { Session } from './connection.ts';

/** One of our scripts, which gives its global the members `capture` and `toJson`. */
export interface PageScript {
  file: string;
  global: string;
}

/** Each page that the tab loads from now on runs the script before any other. */
export const addScript = (tab: Session, { file }: PageScript): Promise<unknown> =>
  tab.send('Page.addScriptToEvaluateOnNewDocument', {
    source: readFileSync(getBuiltFile(file), 'utf8'),
  });

/** A dialog would block the page for good. */
export function dismissDialogs(tab: Session): void {
  tab.on('Page.javascriptDialogOpening', ({ type }) => {
    tab.send('Page.handleJavaScriptDialog', { accept: type === 'beforeunload' }).catch(() => {});
  });
}

/** Rejects if the tab's page crashes. */
export function watchCrash(tab: Session): Promise<never> {
  const crashed = new Promise<never>((_resolve, reject) =>
    tab.on('Inspector.targetCrashed', () => reject(new Error('The page crashed.'))),
  );
  crashed.catch(() => {});
  return crashed;
}

/** Rejects if a step takes too long. */
export function limitTime<Result>(step: Promise<Result>, what: string, limit: number) {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} did not end within ${limit} ms.`)), limit);
  });
  return Promise.race([step, late]).finally(() => clearTimeout(timer));
}

/** Whether a call failed because its page went to another address. */
export const isLeftPage = ({ message }: Error): boolean =>
  /navigated|context was destroyed/.test(message);

export async function evaluate(
  tab: Session,
  expression: string,
): Promise<Protocol.Runtime.RemoteObject> {
  const { result, exceptionDetails } = await tab.send('Runtime.evaluate', {
    expression,
    awaitPromise: true,
  });
  if (!exceptionDetails) return result;
  throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
}

export const printCall = ({ global }: PageScript, name: string, args: unknown[]): string =>
  `${global}.capture.${name}(...${JSON.stringify(args)})`;

/** Calls a method of the script, and resolves with its result. */
export async function callScript<Result>(
  tab: Session,
  script: PageScript,
  name: string,
  args: unknown[],
): Promise<Result> {
  // The protocol's own way to pass an object is many times slower than a text.
  const call = `Promise.resolve(${printCall(script, name, args)}).then(${script.global}.toJson)`;
  const { value } = await evaluate(tab, call);
  return value && JSON.parse(value);
}

export const resizePage = (tab: Session, size: Size): Promise<unknown> =>
  tab.send('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: false });

/** A PNG of the page from its top left corner, as Base64. */
export async function takePicture(tab: Session, size: Size, viewport: Size): Promise<string> {
  const isLarger = size.width > viewport.width || size.height > viewport.height;
  const { data } = await tab.send('Page.captureScreenshot', {
    optimizeForSpeed: true,
    ...(isLarger && { clip: { x: 0, y: 0, ...size, scale: 1 } }),
  });
  return data;
}
