import { createApp } from '../../api/app';
import { openStore } from '../../store/store';
import { pageSource } from '../page';
import { startWorkers } from '../workers';
import { listen, type Listening } from './server';

export async function serveInBrowser(databasePath: string, port: number): Promise<Listening> {
  const store = openStore(databasePath);
  const workers = startWorkers();
  const server = await listen(createApp({ store, run: workers.run, host: { page: pageSource() } }), port);
  return {
    address: server.address,
    close() {
      server.close();
      store.close();
      void workers.close();
    },
  };
}
