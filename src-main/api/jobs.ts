import { exportCalculation, exportSite, preview } from '../documents/export';
import { warningsOf } from '../engine/assess';
import { planJob, surveyMast } from '../engine/climb/climb';
import { maintenanceOf } from '../engine/climb/signs';
import { worstOfSlice } from '../engine/spot';
import { fixesFor } from '../engine/verdict/fixes';
import { verdictOf, verdictsOf } from '../engine/verdict/verdict';
import { heatMap } from '../engine/zones/heat';
import { planZones, sectionZones } from '../engine/zones/zones';
import { readInventory } from '../formats/inventory/read';

/** The long computations. Each takes and returns plain data, so that a host can run it in a worker thread. */
export const JOBS = {
  exportSite,
  exportCalculation,
  preview,
  surveyMast,
  planJob,
  maintenanceOf,
  fixesFor,
  verdictOf,
  verdictsOf,
  warningsOf,
  readInventory,
  heatMap,
  planZones,
  sectionZones,
  worstOfSlice,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export type RunJob = typeof runHere;

/** Runs a job in this thread. */
export async function runHere<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
  const job = JOBS[name] as (input: JobInput<Name>) => unknown;
  return (await job(input)) as JobOutput<Name>;
}
