import type { Db } from './database';

/** Deletes the images, patterns and terrain that no site uses. Their room is used again; the file does not shrink. */
export function reclaim(db: Db): void {
  db.transaction(() =>
    db.exec(`
      DELETE FROM shared_values WHERE hash NOT IN (
        SELECT patterns_shared FROM antennas UNION SELECT terrain_shared FROM sites WHERE terrain_shared IS NOT NULL
      );
      DELETE FROM images WHERE key NOT IN (
        SELECT image FROM underlays UNION SELECT photo.value ->> 'image' FROM sites, json_each(photos_json) AS photo
      );
    `),
  ).immediate();
}
