// All that the renderer may know of the main process: the API's type, and the names of the shapes in it.
export type { AntennaResult } from '../engine/verdict/assess';
export type { Direction, HistoryLabels } from '../store/history';
export type { SiteSummary, StoredSite } from '../store/sites';
export type { Api } from './app';
export type { Delivery } from './delivery';
export type { Zones } from '../engine/zones/zones';
export type { Imported } from './work/read-files';
export type { Fix } from '../engine/verdict/fixes';
export type { BaseMapState } from './maps';
export type { Profile } from '../engine/climb/profile';
export type { TablePreview } from './tables';
export type { Listing } from '../formats/folders';
