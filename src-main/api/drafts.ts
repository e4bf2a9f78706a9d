import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { z } from 'zod';
import { cached, Recent } from '../model/app/cache';
import { DRAFT_GONE } from '../model/app/session';
import { validate } from '../model/input/validate';
import { patched, patchSchema } from '../model/site/patch';
import { revalidate } from '../model/site/revalidate';
import { type Site, siteSchema } from '../model/site/site';
import { checked } from './request';

// A window sends its site once. Each later state of it travels as the difference from one that is held here.

const MOST_KEPT = 64;

/** As it was sent, which later differences are from, and as it was checked. */
interface Held {
  sent: unknown;
  site: Site;
}

const drafts = new Recent<string, Held>(MOST_KEPT);

const draftSchema = z.object({
  draft: z.string().max(64),
  base: z.string().max(64).optional(),
  patch: patchSchema.optional(),
});

function held(key: string): Held {
  const draft = drafts.get(key);
  if (!draft) throw new HTTPException(DRAFT_GONE, { message: 'that state of the site is no longer held' });
  return draft;
}

function siteOf({ draft, base, patch }: z.output<typeof draftSchema>): Site {
  return cached(drafts, draft, () => {
    const sent = patched(base === undefined ? undefined : held(base).sent, patch);
    return { sent, site: revalidate(sent) };
  }).site;
}

/** A whole site, or a draft of one. */
export const siteOrDraft = z
  .custom<z.input<typeof siteSchema> | z.input<typeof draftSchema>>()
  .transform((given, context): Site => {
    if (typeof given === 'object' && given !== null && 'draft' in given) return siteOf(validate(draftSchema, given));
    const { data, error } = siteSchema.safeParse(given, { reportInput: true });
    for (const issue of error?.issues ?? []) context.issues.push(issue as z.core.$ZodRawIssue);
    return data ?? z.NEVER;
  });

export function draftRoutes() {
  return new Hono().post('/', checked('json', draftSchema), (c) => c.json({ name: siteOf(c.req.valid('json')).name }));
}
