import { getRequestListener } from '@hono/node-server';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Handler } from '../../api/app';
import { InputError, messageOf } from '../../model/input/errors';
import { guard, newSecret } from './guard';

export interface Listening {
  /** With the token. */
  address: string;
  close(): void;
}

export async function listen(app: Handler, port: number): Promise<Listening> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`port ${port}: ${error.code === 'EADDRINUSE' ? 'it is already in use' : messageOf(error)}`);
  });
  const bound = (server.address() as AddressInfo).port;
  const token = newSecret();
  server.on('request', getRequestListener(guard(app, bound, token)));
  return { address: `http://127.0.0.1:${bound}/?token=${token}`, close: () => server.close().closeAllConnections() };
}
