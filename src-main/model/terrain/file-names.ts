export const TERRAIN_EXTENSIONS = ['tif', 'tiff', 'hgt', 'asc', 'xyz', 'gz', 'zip', 'mbtiles', 'pmtiles'];

export function isTerrainName(name: string): boolean {
  return /\.(tiff?|hgt|asc|xyz|mbtiles|pmtiles)(\.gz|\.zip)?$/i.test(name);
}

export function isAsciiGrid(head: string): boolean {
  return /^\W*(ncols|nrows)\s+\d+\s+(ncols|nrows)\s/i.test(head);
}

/** The name of the `.prj` file that would lie beside a terrain file. */
export function prjOf(name: string): string {
  return `${name.replace(/\.\w+(\.gz|\.zip)?$/i, '')}.prj`;
}
