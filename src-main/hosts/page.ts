import { getMimeType } from 'hono/utils/mime';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { Host } from '../api/context';

/** Serves the built renderer from its folder, and nothing outside it. */
export function pageFromFolder(folder: string): Host['page'] {
  return async (request) => {
    try {
      const { pathname } = new URL(request.url);
      const path = join(folder, decodeURIComponent(pathname === '/' ? '/index.html' : pathname));
      if (path.startsWith(join(folder, sep))) {
        const headers = { 'Content-Type': getMimeType(path) ?? 'application/octet-stream' };
        return new Response(await readFile(path), { headers });
      }
    } catch {
      // A path that does not decode is as absent as one that is not there.
    }
    return new Response('Not found', { status: 404 });
  };
}

/** Forwards to Vite, so that there is still one origin. Vite injects styles and reloads over a socket. */
function pageFromVite(address: string): Host['page'] {
  const policy = `default-src 'self' data: blob: ${address.replace('http', 'ws')}; style-src 'self' 'unsafe-inline'`;
  return async (request) => {
    const { pathname, search } = new URL(request.url);
    const response = await fetch(`${address}${pathname}${search}`, {
      headers: { Accept: request.headers.get('Accept') ?? '' },
    });
    const headers = { 'Content-Type': response.headers.get('Content-Type') ?? '', 'Content-Security-Policy': policy };
    return new Response(await response.arrayBuffer(), { status: response.status, headers });
  };
}

export function pageSource(): Host['page'] {
  const vite = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;
  return vite ? pageFromVite(vite) : pageFromFolder(join(__dirname, '../renderer'));
}
