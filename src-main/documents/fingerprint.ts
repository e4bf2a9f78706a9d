import { createHash } from 'node:crypto';
import { inputsOf } from '../engine/access/inputs';
import type { Scene } from '../engine/scene/scene';
import { attempt } from '../model/input/errors';
import type { Site } from '../model/site/site';
import type { Job } from '../model/site/work';
import { PRODUCER } from './producer';

/** Keys in order, without ids or empty values, so that the same content always gives the same text. */
function canonical(key: string, value: unknown): unknown {
  if (key === 'id' || key === 'workZones' || key === 'listed') return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Goes up whenever the same inputs may give another plan, so that permits made before show as out of date. */
const METHOD = 4;

const SITE_KEYS = [
  'name',
  'latitude',
  'longitude',
  'standard',
  'customStandard',
  'model',
  'reflection',
  'surfaceReflection',
  'averaging',
  'ambientPublicRatio',
  'masts',
  'terrain',
  'spotHeights',
  'contacts',
  'omittedNeighbours',
  'missing',
] as const;

function digestOf(site: Site, scene: Scene, job: Job): string {
  const { permit, targetId, ...terms } = job;
  const inputs = [PRODUCER, METHOD, ...SITE_KEYS.map((key) => site[key]), site.address, terms, ...inputsOf(scene, job)];
  return createHash('sha256')
    .update(JSON.stringify(inputs, canonical))
    .digest('hex')
    .slice(0, 16)
    .toUpperCase()
    .replace(/.{4}(?=.)/g, '$&-');
}

/** Stands for all that a job's permit is computed from or prints. Empty if the job can no longer be planned. */
export function fingerprintOf(site: Site, scene: Scene, job: Job): string {
  return attempt(() => digestOf(site, scene, job)).value ?? '';
}
