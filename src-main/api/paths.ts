import { Hono } from 'hono';
import { z } from 'zod';
import { listFolder } from '../formats/folders';
import { FILE_KINDS, type FileKind } from '../model/app/file-kinds';
import { attempt } from '../model/input/errors';
import type { Context, Host } from './context';
import { checked } from './request';

const kind = z.enum(Object.keys(FILE_KINDS) as FileKind[]);

/** Null if the user cancels, or if the host has no dialogs. */
export async function chosenPath({ dialogs }: Host, kind: FileKind): Promise<{ path: string | null }> {
  return { path: (await dialogs?.open(FILE_KINDS[kind].title, FILE_KINDS[kind].extensions)) ?? null };
}

/** A browser cannot give a file's path, so there the page lists folders itself. */
export function pathRoutes({ host }: Context) {
  return new Hono()
    .post('/choose', checked('json', z.object({ kind })), async (c) =>
      c.json(await chosenPath(host, c.req.valid('json').kind)),
    )
    .get('/', checked('query', z.object({ kind, path: z.string().regex(/^[^\0]*$/) })), async (c) => {
      const { kind, path } = c.req.valid('query');
      return c.json(attempt(() => listFolder(path, FILE_KINDS[kind].extensions)));
    });
}
