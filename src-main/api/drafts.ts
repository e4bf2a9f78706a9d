import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { z } from 'zod';
import { jsonLengthOf } from '../formats/shared-cuts';
import { cached, Recent } from '../model/app/cache';
import { DRAFT_GONE } from '../model/app/session';
import { sum } from '../model/geometry/geometry';
import { attempt } from '../model/input/errors';
import { validate } from '../model/input/validate';
import { patched, patchSchema } from '../model/site/patch';
import { revalidate } from '../model/site/revalidate';
import { type Site, siteSchema } from '../model/site/site';
import { checked } from './request';
import { sharingPatterns } from './shared-patterns';

// A window sends its site once. Each later state of it travels as the difference from one that is held here.

const MOST = { states: 64, characters: 24_000_000 };

/** As it was sent, which later differences are from, and as it was checked. */
interface Held {
  sent: unknown;
  site: Site;
  /** The whole site that it descends from. */
  root: Root;
}

interface Root {
  /** Of all that was sent for it, as JSON. */
  characters: number;
}

const drafts = new Recent<string, Held>(MOST.states);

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

/** The states of the two latest sites always stay. A window whose draft has gone sends it again. */
function forgetOldest(): void {
  for (const [key, { root }] of drafts.entries()) {
    const latestFirst = drafts.entries().reverse();
    const roots = [...new Set(latestFirst.map(([, each]) => each.root))];
    if (sum(roots.map(({ characters }) => characters)) <= MOST.characters) return;
    if (roots.indexOf(root) > 1) drafts.delete(key);
  }
}

function siteOf({ draft, base, patch }: z.output<typeof draftSchema>): Site {
  const found = cached(drafts, draft, () => {
    const before = base === undefined ? undefined : held(base);
    const sent = sharingPatterns(patched(before?.sent, patch));
    const root = before?.root ?? { characters: 0 };
    root.characters += jsonLengthOf(patch ?? '');
    return { sent, site: revalidate(sent, { isFixed: true }), root };
  });
  forgetOldest();
  return found.site;
}

/** A whole site, or a draft of one. */
export const siteOrDraft = z
  .custom<z.input<typeof siteSchema> | z.input<typeof draftSchema>>()
  .transform((given, context): Site => {
    if (typeof given === 'object' && given !== null && 'draft' in given) return siteOf(validate(draftSchema, given));
    const known = attempt(() => revalidate(sharingPatterns(given))).value;
    if (known) return known;
    const { data, error } = siteSchema.safeParse(given, { reportInput: true });
    for (const issue of error?.issues ?? []) context.issues.push(issue as z.core.$ZodRawIssue);
    return data ?? z.NEVER;
  });

export function draftRoutes() {
  return new Hono().post('/', checked('json', draftSchema), (c) => c.json({ name: siteOf(c.req.valid('json')).name }));
}
