import type { Command } from 'commander';
import { resolve } from 'node:path';
import { z } from 'zod';
import { defaultDatabasePath } from '../store/location';
import { quantityOption } from './inputs';

export function addServe(program: Command): void {
  const port = z.number().int().min(0).max(65_535);
  program
    .command('serve')
    .description('run the planner for a browser on this computer')
    .option('--db <file>', "the database; without it, the one in the user's data folder")
    .addOption(quantityOption('--port <number>', '0 takes any free port', 'number', port).default(0))
    .action(async (options: { db?: string; port: number }) => {
      const path = resolve(options.db ?? defaultDatabasePath());
      const { serveInBrowser } = await import('../hosts/loopback');
      const server = await serveInBrowser(path, options.port);
      console.log(`${server.address}\nOpen that address in a browser. Sites are kept in ${path}. Ctrl+C stops.`);
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, server.close);
    });
}
