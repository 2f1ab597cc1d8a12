import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** A port that the system chooses. Vite 7 reads port 0 as its own default. */
export async function findFreePort(host: string): Promise<number> {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
