#!/usr/bin/env node
// The keepout command. It loads nothing of the program until it is on a Node that can run it.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { CLI, handOver, stop, suitableNode } from './runtime.mjs';

if (!existsSync(CLI)) stop('it is not built yet: run "npm ci && npm run build" in its folder');
const node =
  suitableNode() ??
  stop(`Node ${process.versions.node} is too old, and no newer one is installed with it: use Node 22.14 or later`);

if (node === process.execPath) {
  // If the launcher above is killed outright, its channel closes, and a server must not live on unseen.
  process.on('disconnect', () => process.exit()).channel?.unref();
  createRequire(import.meta.url)(CLI);
} else {
  const words = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  handOver(node, words, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
}
