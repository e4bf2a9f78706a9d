import { cached } from '$model/app/cache';
import { DRAFT_GONE } from '$model/app/session';
import { newId } from '$model/site/fields';
import { difference, type Patch } from '$model/site/patch';
import type { Site } from '$model/site/site';
import { api, ApiError, until } from './client';

interface Draft {
  draft: string;
  base: string;
  patch?: Patch;
}

const keys = new WeakMap<Site, string>();
/** The latest site that the app is known to hold. */
let held: Site | undefined;
let sending: Promise<unknown> | undefined;

function keyOf(site: Site): string {
  return cached(keys, site, () => newId());
}

/** Once, however many requests wait for it. */
async function sendWhole(site: Site): Promise<void> {
  sending ??= api.drafts
    .$post({ json: { draft: keyOf(site), patch: { value: site } } })
    .then(() => (held = site))
    .finally(() => (sending = undefined));
  await sending;
}

/** For when another site is opened, which has nothing in common with the last. */
export function forgetDrafts(): void {
  held = undefined;
}

/** Makes a request about a site with only what the app lacks of that site in it. */
export async function about<Json extends { site: Site }, T>(
  json: Json,
  request: (options: { json: Omit<Json, 'site'> & { site: Draft } }, more: { init: RequestInit }) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const { site } = json;
  async function attempt(): Promise<T> {
    while (!held) await sendWhole(site);
    const base = held;
    const result = await request(
      {
        json: { ...json, site: { draft: keyOf(site), base: keyOf(base), patch: difference(base, site) } },
      },
      until(signal),
    );
    if (held === base) held = site;
    return result;
  }
  try {
    return await attempt();
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== DRAFT_GONE) throw error;
    forgetDrafts();
    return attempt();
  }
}
