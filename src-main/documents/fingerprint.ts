import { createHash } from 'node:crypto';
import { doubtsOver, taskOf } from '../engine/climb/route';
import type { Scene } from '../engine/scene/scene';
import { boxOf, overlap } from '../model/geometry/geometry';
import { attempt } from '../model/input/errors';
import type { Site } from '../model/site/site';
import type { Job } from '../model/site/work';
import { roofsTo } from './climb/roofs-to';
import { PRODUCER } from './producer';

/** Keys in order, without ids or empty values, so that the same content always gives the same text. */
function canonical(key: string, value: unknown): unknown {
  if (key === 'id' || key === 'workZones') return undefined;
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
  const task = taskOf(scene, job);
  const doubts = doubtsOver(scene, task, job.exposureClass).map(({ text }) => text);
  const { permit, targetId, ...terms } = job;
  const crossed = task.mast ? roofsTo(site, task.mast.id).map(({ id }) => id) : task.buildingIds;
  const roofs = site.buildings.flatMap(({ id, outlineM }) => (crossed?.includes(id) ? boxOf(outlineM) : []));
  const inputs = [
    PRODUCER,
    METHOD,
    ...SITE_KEYS.map((key) => site[key]),
    task.title,
    task.notes,
    task.spaces,
    doubts,
    terms,
    ...(site.readings?.length ? [site.readings] : []),
    ...(site.address ? [site.address] : []),
    // The way over a roof leads round whatever stands on it.
    ...site.buildings.flatMap(({ outlineM, heightM, wayInM }) =>
      roofs.some((roof) => overlap(roof, boxOf(outlineM))) ? [[outlineM, heightM, wayInM]] : [],
    ),
  ];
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
