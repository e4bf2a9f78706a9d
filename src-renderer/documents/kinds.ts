import type { ExportFormat, ExportOptions } from '$model/app/export-options';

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
    about:
      'The determination, exposure maps, the calculation and the equipment, for an engineer to sign. The DOCX opens in Word.',
    formats: ['pdf', 'docx'],
    document: 'evaluation',
  },
  permit: {
    name: 'Permit',
    about: 'What must be turned down and locked for one job.',
    formats: ['pdf'],
    document: 'permit',
  },
  outage: {
    name: 'Outage requests',
    about: 'A letter to each operator: which transmitters one job needs turned down, to what power, and when.',
    formats: ['pdf'],
    document: 'outage',
  },
  roof: {
    name: 'Roof sheet',
    about: 'One page for anyone who works on the roof: where to walk, what to keep out of, and whom to call.',
    formats: ['pdf'],
    document: 'roof',
  },
  signs: {
    name: 'Signs',
    about: 'A page for each different sign. Switch on Signs on the map to move them.',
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
  pack: {
    name: 'Site pack',
    about: 'One archive with all of the above, for each job where they need one.',
    formats: ['zip'],
  },
};
