import { Hono } from 'hono';
import { z } from 'zod';
import { fileNameOf, writeOutput } from '../formats/files';
import { exportOptionsSchema } from '../model/export-options';
import { siteSchema } from '../model/site';
import type { Context } from './context';
import { withImages } from './images';
import { checked } from './request';

export interface Delivery {
  name: string;
  warnings: string[];
  /** Where the desktop shell saved it; null if the user cancelled, or if it is for the browser to download. */
  savedTo: string | null;
  base64: string | null;
}

export function exportRoutes({ host, run, store }: Context) {
  async function deliver(name: string, made: { bytes: Uint8Array; warnings: string[] }): Promise<Delivery> {
    const { bytes, warnings } = made;
    if (!host.dialogs) return { name, warnings, savedTo: null, base64: Buffer.from(bytes).toString('base64') };
    const path = await host.dialogs.save(name);
    if (path) writeOutput(path, bytes);
    return { name, warnings, savedTo: path ?? null, base64: null };
  }

  return new Hono().post(
    '/',
    checked('json', z.object({ site: siteSchema, options: exportOptionsSchema })),
    async (c) => {
      const { site, options } = c.req.valid('json');
      const name = `${fileNameOf(site.name)}${options.format === 'pdf' ? ` - ${options.document}` : ''}.${options.format}`;
      return c.json(await deliver(name, await run('exportSite', { site: withImages(store, site), options })));
    },
  );
}
