import { version } from '../../package.json';
import { type AntennaResult, assess, type Assessment } from '../engine/assess';
import { planZones, type Zones } from '../engine/zones/zones';
import type { ExportOptions } from '../model/export-options';
import { type Antenna, antennasOf, type Mast, type Site } from '../model/site';
import { type Slice, sliceAt } from '../model/slice';

export const PRODUCER = `Keepout ${version}`;

/** The engine's results for one site. Every export is written from one of these, so none can disagree with another. */
export interface Report {
  site: Site;
  options: ExportOptions;
  /** As YYYY-MM-DD. */
  date: string;
  assessment: Assessment;
  slice: Slice;
  zones: Zones;
  antennas: { mast: Mast; antenna: Antenna; result: AntennaResult }[];
}

export function reportOf(site: Site, options: ExportOptions): Report {
  const assessment = assess(site);
  const slice = sliceAt(options.heightM);
  return {
    slice,
    zones: planZones({ site, slice }),
    site,
    options,
    date: new Date().toLocaleDateString('sv'),
    assessment,
    antennas: antennasOf(site).map((at, i) => ({ ...at, result: assessment.antennas[i]! })),
  };
}
