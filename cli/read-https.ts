import { readFileSync } from 'node:fs';
import type { ServerOptions } from 'node:https';
import { createSecureContext } from 'node:tls';
import { UserError } from '../server/system/user-error.ts';
import type { DevOptions } from './options.ts';

function read(flag: string, file: string | undefined): Buffer {
  if (!file) throw new UserError(`--https needs ${flag}, with the path of a PEM file.`);
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UserError(`the file of ${flag} could not be read.`, error);
  }
}

/** The certificate that `--https` asks for. Without the flag, the Vite config decides. */
export function readHttps({ https, sslCert, sslKey, sslCa }: DevOptions): {
  https?: ServerOptions;
} {
  if (!https) return {};
  const files = {
    cert: read('--ssl-cert', sslCert),
    key: read('--ssl-key', sslKey),
    ca: sslCa?.split(',').map((file) => read('--ssl-ca', file.trim())),
  };
  try {
    createSecureContext(files);
  } catch (error) {
    throw new UserError('--ssl-cert and --ssl-key are not a certificate and its key.', error);
  }
  return { https: files };
}
