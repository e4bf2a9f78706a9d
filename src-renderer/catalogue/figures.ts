import type { AntennaSpec } from '$model/equipment/equipment';
import type { Quantity } from '$model/quantities/units';

const SIZE = 'Left empty, it is estimated from the gain.';
const WIDTH = 'Between the half-power points, from the datasheet.';

/** How each of a datasheet's figures is asked for. */
// prettier-ignore
export const FIGURES = {
  gainDbi: ['Gain', 'gain', 'not stated', 'Peak gain in this band, in dBi or dBd.'],
  lengthM: ['Length', 'length', 'estimated', `From bottom to top. ${SIZE}`],
  widthM: ['Width', 'length', 'estimated', `Across the beam. ${SIZE}`],
  depthM: ['Depth', 'length', 'estimated', `Along the beam, as a Yagi's boom. ${SIZE}`],
  diameterM: ['Diameter', 'length', 'estimated', `Of the reflector or the loop. ${SIZE}`],
  efficiency: ['Efficiency', 'fraction', 'from gain', 'Aperture efficiency, usually 55 to 70 %.'],
  horizontalBeamwidthDeg: ['Horizontal beamwidth', 'angle', 'estimated', WIDTH],
  verticalBeamwidthDeg: ['Vertical beamwidth', 'angle', 'estimated', WIDTH],
  frontToBackDb: ['Front-to-back ratio', 'decibels', 'estimated', 'The least that the datasheet promises.'],
  electricalTiltDeg: ['Electrical downtilt', 'angle', 'any usual', 'Left empty, the worst of the pattern files or of the usual range is taken. A file for another tilt is shifted to this one.'],
  electricalTiltMaxDeg: ['Maximum electrical tilt', 'angle', 'fixed', 'The other end of the range, if the tilt can be changed. Every setting between the two is covered.'],
  bays: ['Bays', 'number', 'not stated', 'How many elements are stacked. Until they are given, a broadcast array radiates straight down at full gain.'],
  baySpacingWavelengths: ['Bay spacing (λ)', 'number', 'not stated', 'In wavelengths: 1 for full-wave, or 0.5 for half-wave, which sends little downward.'],
  downwardRelativeField: ['Downward relative field', 'number', 'not stated', "The maker's highest relative field from 10° below the horizon to straight down, from 0 to 1, as in a broadcast filing."],
  steerSideDeg: ['Steers sideways', 'angle', 'not steered', 'How far a beam can go to either side of the boresight; often 60°. The zone covers every beam.'],
  steerUpDeg: ['Steers up', 'angle', 'not stated', 'How far a beam can go above the boresight; 0 if it cannot.'],
  steerDownDeg: ['Steers down', 'angle', 'not stated', 'How far a beam can go below the boresight; 0 if it cannot.'],
  trafficGainDbi: ['Traffic beam gain', 'gain', 'not stated', "Of the narrowest beam. A maker's broadcast-beam file states several dB less."],
} satisfies Partial<Record<keyof AntennaSpec, [label: string, Quantity, placeholder: string, help: string]>>;

export type FigureKey = keyof typeof FIGURES;
