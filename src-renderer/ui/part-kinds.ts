import {
  Antenna,
  Building2,
  ClipboardCheck,
  Fence,
  HardHat,
  Image,
  PersonStanding,
  Radio,
  RadioTower,
  RectangleVertical,
  SatelliteDish,
  SeparatorHorizontal,
  Podcast,
} from '@lucide/svelte';
import type { Component } from 'svelte';
import type { AntennaType } from '$model/equipment/equipment';
import type { PartKind } from '../state/parts';

export const PART_KINDS: Record<PartKind, { name: string; icon: Component }> = {
  mast: { name: 'Mast', icon: RadioTower },
  antenna: { name: 'Antenna', icon: Antenna },
  transmitter: { name: 'Transmitter', icon: Radio },
  building: { name: 'Building', icon: Building2 },
  place: { name: 'Place', icon: PersonStanding },
  fence: { name: 'Fence', icon: Fence },
  underlay: { name: 'Image', icon: Image },
  workZone: { name: 'Zone', icon: HardHat },
  roofZone: { name: 'Zone', icon: HardHat },
  job: { name: 'Job', icon: ClipboardCheck },
};

export const ANTENNA_ICONS: Record<AntennaType, Component> = {
  dipole: SeparatorHorizontal,
  omni: Podcast,
  yagi: Antenna,
  panel: RectangleVertical,
  dish: SatelliteDish,
};
