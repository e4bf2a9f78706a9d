import { expiry } from './bin';
import type { Db } from './database';

/**
 * Empties the bin of what has expired, and deletes the patterns and terrain that no site uses. An unused image waits as
 * long as a deleted site, since another program may still hold a site that has it. The file does not shrink.
 */
export function reclaim(db: Db): void {
  db.transaction(() => {
    db.prepare('DELETE FROM bin WHERE deleted_at < ?').run(expiry());
    db.exec(`
      DELETE FROM shared_values WHERE hash NOT IN (
        SELECT patterns_shared FROM antennas UNION SELECT terrain_shared FROM sites WHERE terrain_shared IS NOT NULL
      )`);
    db.prepare(
      `WITH used (key) AS (SELECT image FROM underlays UNION SELECT photo.value ->> 'image' FROM sites, json_each(photos_json) AS photo)
       UPDATE images SET unused_since = iif(key IN used, NULL, ?) WHERE (key IN used) = (unused_since IS NOT NULL)`,
    ).run(new Date().toISOString());
    db.prepare(
      'DELETE FROM images WHERE unused_since < ? AND NOT EXISTS (SELECT 1 FROM bin WHERE instr(site_json, key))',
    ).run(expiry());
  }).immediate();
}
