import type { ExportFormat, ExportOptions } from '$model/export-options';

export interface Kind {
  name: string;
  about: string;
  /** The first is the main one. */
  formats: ExportFormat[];
  /** Set for those that have pages. */
  document?: ExportOptions['document'];
}

export const KINDS: Record<string, Kind> = {
  plan: {
    name: 'Site plan',
    about: 'The zones from above, each roof that they reach, each mast from the side, and the schedule.',
    formats: ['pdf', 'svg'],
    document: 'plan',
  },
  evaluation: {
    name: 'MPE evaluation',
    about: 'The verdict, the results by area and operator, the measures needed, and the calculation.',
    formats: ['pdf'],
    document: 'evaluation',
  },
  permit: {
    name: 'Permit',
    about: 'What must be turned down and locked for one job.',
    formats: ['pdf'],
    document: 'permit',
  },
  signs: {
    name: 'Signs',
    about: 'A page for each proposed sign. Switch on Signs on the map to move them.',
    formats: ['pdf'],
    document: 'signs',
  },
  gis: {
    name: 'GIS',
    about: 'GeoJSON has the circles and outlines in WGS 84. In KML and KMZ the zones stand as solids at their heights.',
    formats: ['geojson', 'kml', 'kmz'],
  },
  cad: {
    name: 'CAD',
    about: 'A DXF drawing in metres, with a layer for each kind of thing and with true circles.',
    formats: ['dxf'],
  },
  schedule: {
    name: 'Schedule',
    about: 'A row for each transmitter, with its distances. It can be edited and imported again.',
    formats: ['xlsx', 'csv'],
  },
  file: {
    name: 'Site file',
    about: 'The whole site with its patterns, images and neighbours, for another Keepout or for the command line.',
    formats: ['json'],
  },
  pack: { name: 'Site pack', about: 'One archive with all of the above, and a permit for each job.', formats: ['zip'] },
};
