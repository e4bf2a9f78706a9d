/** The grids that the window offers by name. Any other is given by its EPSG code. */
export const NATIONAL_GRIDS = {
  'EPSG:27700': 'British National Grid',
  'EPSG:5514': 'Czech and Slovak S-JTSK',
  'EPSG:28992': 'Dutch RD New',
  'EPSG:3067': 'Finnish TM35FIN',
  'EPSG:2154': 'French Lambert-93',
  'EPSG:2193': 'New Zealand NZTM',
  'EPSG:2180': 'Polish CS92',
  'EPSG:3006': 'Swedish SWEREF 99 TM',
  'EPSG:2056': 'Swiss LV95',
  'EPSG:21781': 'Swiss LV03',
  'EPSG:3857': 'Web Mercator',
};
