import { TERRAIN_EXTENSIONS } from '../terrain/file-names';

/** Files that may be too large to upload, and so are read where they lie. */
export const FILE_KINDS = {
  map: { title: 'Map file', extensions: ['mbtiles', 'pmtiles'] },
  terrain: { title: 'Terrain file', extensions: TERRAIN_EXTENSIONS },
};

export type FileKind = keyof typeof FILE_KINDS;
