import { type AntennaEntry, applyAntennaEntry } from '$model/equipment/catalogue';
import { endsMoved } from '$model/equipment/wires';
import { along, type Point, wrapDeg } from '$model/geometry/geometry';
import { round } from '$model/quantities/numbers';
import type { Band } from '$model/quantities/units';
import { type Antenna, antennaSchema, type Mast, type Transmitter, withNewIds } from '$model/site/site';
import { newTransmitter, toCentimetres } from './actions';
import type { Editor } from './editor.svelte';
import { allAntennas, freeName, locate, nameApart } from './parts';

export interface SectorPlan {
  entry: AntennaEntry;
  bands: Band[];
  powerW: number | null;
  azimuthDeg: number;
  heightM: number;
  status: Transmitter['status'];
}

/** From the mast's axis to a panel's middle, and between two panels one above the other. */
export const STAND_OFF_M = 0.3;
const GAP_M = 0.2;

/** At the top of the mast, or under what it carries already. */
export function freeHeightM({ heightM, antennas }: Mast, { lengthM = 1 }: AntennaEntry): number {
  const topM = Math.min(heightM, ...antennas.map((each) => each.heightM - (each.lengthM ?? 0) / 2 - GAP_M));
  return round(Math.max(lengthM / 2, topM - lengthM / 2), 2);
}

/** A copy of an antenna, turned about its mast's axis. */
function turned(antenna: Antenna, byDeg: number): Antenna {
  const turn = (eastM: number, northM: number): Point => along(along([0, 0], 90 + byDeg, eastM), byDeg, northM);
  return {
    ...withNewIds(antenna),
    azimuthDeg: wrapDeg(antenna.azimuthDeg + byDeg),
    ...toCentimetres(turn(antenna.eastM, antenna.northM)),
    ...endsMoved(antenna, ([east, north, up]) => [...turn(east, north), up]),
  };
}

function mount(editor: Editor, mastId: string, antennas: Antenna[]): void {
  const before = editor.site!;
  editor.edit('Add three sectors', (site) => {
    (locate(site, mastId)!.part as Mast).antennas.push(...antennas);
    nameApart(site, before);
  });
}

/** Adds two more like it, 120° apart. */
export function repeatSector(editor: Editor, mastId: string, antenna: Antenna): void {
  mount(editor, mastId, [turned(antenna, 120), turned(antenna, 240)]);
}

export function addSectors(
  editor: Editor,
  mast: Mast,
  { entry, bands, powerW, azimuthDeg, heightM, status }: SectorPlan,
): void {
  const site = editor.site!;
  const first = antennaSchema.parse({
    name: freeName('A', allAntennas(site)),
    gainDbi: 0,
    heightM,
    azimuthDeg,
    ...toCentimetres(along([0, 0], azimuthDeg, STAND_OFF_M)),
  });
  const blank = newTransmitter(site, mast);
  first.transmitters = (entry.transmitters ? [{}] : bands).map((band) =>
    withNewIds({ ...blank, ...band, powerW: entry.transmitters ? null : powerW }),
  );
  applyAntennaEntry(first, entry);
  for (const transmitter of first.transmitters) transmitter.status = status;
  mount(editor, mast.id, [first, turned(first, 120), turned(first, 240)]);
}
