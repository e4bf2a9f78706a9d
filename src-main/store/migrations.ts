/**
 * Each entry takes the schema one version on; `user_version` counts those applied.
 * An entry that has been released is never edited: add another.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE settings (key TEXT PRIMARY KEY, value_json TEXT NOT NULL CHECK (json_valid(value_json))) STRICT;

  -- Large values that many rows have in common, such as patterns, kept once under their SHA-256.
  CREATE TABLE shared_values (hash TEXT PRIMARY KEY, value_json TEXT NOT NULL CHECK (json_valid(value_json))) STRICT;

  CREATE TABLE catalogue (
    id TEXT PRIMARY KEY,
    entry_json TEXT NOT NULL CHECK (json_valid(entry_json))
  ) STRICT;

  CREATE TABLE sites (
    id TEXT PRIMARY KEY,
    revision TEXT NOT NULL,
    -- These three follow from the site's parts, so that a search need not read them.
    search_text TEXT NOT NULL,
    eirp_w REAL NOT NULL,
    spread_m REAL NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    latitude REAL NOT NULL CHECK (latitude BETWEEN -90 AND 90),
    longitude REAL NOT NULL CHECK (longitude BETWEEN -180 AND 180),
    standard TEXT NOT NULL,
    custom_standard_json TEXT CHECK (json_valid(custom_standard_json)),
    model TEXT NOT NULL CHECK (model IN ('circle', 'pattern')),
    reflection REAL NOT NULL CHECK (reflection BETWEEN 1 AND 4),
    surface_reflection REAL NOT NULL CHECK (surface_reflection BETWEEN 1 AND 4),
    averaging TEXT NOT NULL CHECK (averaging IN ('peak', 'body')),
    notes TEXT NOT NULL,
    contacts_json TEXT NOT NULL CHECK (json_valid(contacts_json)),
    sign_positions_json TEXT NOT NULL CHECK (json_valid(sign_positions_json)),
    missing_json TEXT NOT NULL CHECK (json_valid(missing_json)),
    author TEXT NOT NULL,
    drawing_revision TEXT NOT NULL,
    omitted_neighbours_json TEXT NOT NULL CHECK (json_valid(omitted_neighbours_json)),
    neighbour_choices_json TEXT NOT NULL CHECK (json_valid(neighbour_choices_json))
  ) STRICT;
  CREATE INDEX sites_by_name ON sites (name COLLATE NOCASE);

  CREATE TABLE masts (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    height_m REAL NOT NULL CHECK (height_m >= 0),
    east_m REAL NOT NULL,
    north_m REAL NOT NULL,
    base_m REAL NOT NULL,
    neighbour TEXT,
    ladder_offset_m REAL NOT NULL CHECK (ladder_offset_m >= 0),
    ladder_bearing_deg REAL NOT NULL,
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE antennas (
    site_id TEXT NOT NULL,
    id TEXT NOT NULL,
    mast_id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    model TEXT NOT NULL,
    type TEXT NOT NULL CHECK (type IN ('dipole', 'omni', 'yagi', 'panel', 'dish')),
    height_m REAL NOT NULL CHECK (height_m >= 0),
    east_m REAL NOT NULL,
    north_m REAL NOT NULL,
    azimuth_deg REAL NOT NULL,
    downtilt_deg REAL NOT NULL CHECK (downtilt_deg BETWEEN -90 AND 90),
    gain_dbi REAL,
    length_m REAL CHECK (length_m >= 0),
    width_m REAL CHECK (width_m >= 0),
    depth_m REAL CHECK (depth_m >= 0),
    diameter_m REAL CHECK (diameter_m > 0),
    efficiency REAL CHECK (efficiency > 0 AND efficiency <= 1),
    horizontal_beamwidth_deg REAL CHECK (horizontal_beamwidth_deg > 0),
    vertical_beamwidth_deg REAL CHECK (vertical_beamwidth_deg > 0),
    electrical_tilt_deg REAL,
    patterns_shared TEXT NOT NULL REFERENCES shared_values,
    PRIMARY KEY (site_id, id),
    FOREIGN KEY (site_id, mast_id) REFERENCES masts ON DELETE CASCADE
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX antennas_by_patterns ON antennas (patterns_shared);

  CREATE TABLE transmitters (
    site_id TEXT NOT NULL,
    id TEXT NOT NULL,
    antenna_id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    operator TEXT NOT NULL,
    frequency_mhz REAL NOT NULL CHECK (frequency_mhz > 0),
    frequency_max_mhz REAL CHECK (frequency_max_mhz >= frequency_mhz),
    power_w REAL CHECK (power_w >= 0),
    tolerance_db REAL NOT NULL CHECK (tolerance_db >= 0),
    loss_db REAL NOT NULL CHECK (loss_db >= 0),
    duty REAL NOT NULL CHECK (duty > 0 AND duty <= 1),
    count INTEGER NOT NULL CHECK (count >= 1),
    gain_dbi REAL,
    control TEXT NOT NULL CHECK (control IN ('adjustable', 'on-off', 'untouchable')),
    radio_json TEXT CHECK (json_valid(radio_json)),
    channel_spacing_khz REAL CHECK (channel_spacing_khz > 0),
    PRIMARY KEY (site_id, id),
    FOREIGN KEY (site_id, antenna_id) REFERENCES antennas ON DELETE CASCADE
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE buildings (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    outline_m_json TEXT NOT NULL CHECK (json_array_length(outline_m_json) >= 3),
    height_m REAL NOT NULL CHECK (height_m >= 0),
    height_assumed_flag INTEGER NOT NULL,
    access TEXT NOT NULL CHECK (access IN ('public', 'occupational', 'none')),
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE places (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    east_m REAL NOT NULL,
    north_m REAL NOT NULL,
    floor_m REAL NOT NULL,
    access TEXT NOT NULL CHECK (access IN ('public', 'occupational', 'none')),
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE fences (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    outline_m_json TEXT NOT NULL CHECK (json_array_length(outline_m_json) >= 3),
    surface TEXT NOT NULL CHECK (surface IN ('ground', 'roof')),
    access TEXT NOT NULL CHECK (access IN ('public', 'occupational', 'none')),
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE work_zones (
    site_id TEXT NOT NULL,
    id TEXT NOT NULL,
    mast_id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    from_m REAL NOT NULL CHECK (from_m >= 0),
    to_m REAL NOT NULL CHECK (to_m >= from_m),
    notes TEXT NOT NULL,
    PRIMARY KEY (site_id, id),
    FOREIGN KEY (site_id, mast_id) REFERENCES masts ON DELETE CASCADE
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE roof_zones (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    outline_m_json TEXT NOT NULL CHECK (json_array_length(outline_m_json) >= 3),
    notes TEXT NOT NULL,
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE jobs (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    -- No foreign key: a job outlives its target, so that its permit can be shown as out of date.
    target_id TEXT NOT NULL,
    to_m REAL CHECK (to_m >= 0),
    reach_m REAL NOT NULL CHECK (reach_m >= 0),
    exposure_class TEXT NOT NULL CHECK (exposure_class IN ('public', 'occupational')),
    margin REAL NOT NULL CHECK (margin >= 0 AND margin < 1),
    notes TEXT NOT NULL,
    permit_json TEXT CHECK (json_valid(permit_json)),
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE images (key TEXT PRIMARY KEY, address TEXT NOT NULL) STRICT;

  CREATE TABLE underlays (
    site_id TEXT NOT NULL REFERENCES sites ON DELETE CASCADE,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL CHECK (name <> ''),
    image TEXT NOT NULL REFERENCES images,
    east_m REAL NOT NULL,
    north_m REAL NOT NULL,
    width_m REAL NOT NULL CHECK (width_m > 0),
    height_m REAL NOT NULL CHECK (height_m > 0),
    rotation_deg REAL NOT NULL,
    opacity REAL NOT NULL,
    attribution TEXT NOT NULL,
    PRIMARY KEY (site_id, id)
  ) STRICT, WITHOUT ROWID;
  `,
  `
  ALTER TABLE buildings ADD COLUMN inside_access TEXT NOT NULL DEFAULT 'public'
    CHECK (inside_access IN ('public', 'occupational', 'none'));
  ALTER TABLE buildings ADD COLUMN wall_loss_db REAL CHECK (wall_loss_db >= 0);
  ALTER TABLE buildings ADD COLUMN roof_loss_db REAL CHECK (roof_loss_db >= 0);
  ALTER TABLE places ADD COLUMN radius_m REAL NOT NULL DEFAULT 0 CHECK (radius_m >= 0);
  ALTER TABLE masts ADD COLUMN is_antenna_flag INTEGER;
  ALTER TABLE antennas ADD COLUMN indoor_flag INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE antennas ADD COLUMN imported_flag INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE antennas ADD COLUMN confirmed_json TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(confirmed_json));
  ALTER TABLE transmitters ADD COLUMN keying TEXT NOT NULL DEFAULT 'slow' CHECK (keying IN ('slow', 'fast'));

  -- How far a site can matter to others now allows for its pulses, and for what is missing from it.
  UPDATE sites SET eirp_w = eirp_w * max(1, 0.001 / coalesce((SELECT min(duty) FROM transmitters WHERE site_id = sites.id), 1))
    + iif(json_array_length(missing_json) > 0, 5000, 0);
  `,
  `
  ALTER TABLE antennas ADD COLUMN electrical_tilt_max_deg REAL;
  `,
  `
  ALTER TABLE antennas ADD COLUMN front_to_back_db REAL;
  ALTER TABLE antennas ADD COLUMN steer_side_deg REAL;
  ALTER TABLE antennas ADD COLUMN steer_up_deg REAL;
  ALTER TABLE antennas ADD COLUMN steer_down_deg REAL;
  ALTER TABLE antennas ADD COLUMN traffic_gain_dbi REAL;
  ALTER TABLE antennas ADD COLUMN bays INTEGER;
  ALTER TABLE antennas ADD COLUMN bay_spacing_wavelengths REAL;
  ALTER TABLE antennas ADD COLUMN shape TEXT;
  ALTER TABLE antennas ADD COLUMN wire_ends_m_json TEXT CHECK (json_valid(wire_ends_m_json));
  ALTER TABLE antennas ADD COLUMN bands_json TEXT CHECK (json_valid(bands_json));
  ALTER TABLE transmitters ADD COLUMN erp_horizontal_w REAL CHECK (erp_horizontal_w >= 0);
  ALTER TABLE transmitters ADD COLUMN erp_vertical_w REAL CHECK (erp_vertical_w >= 0);
  ALTER TABLE transmitters ADD COLUMN massive_mimo_flag INTEGER;
  `,
  `
  ALTER TABLE sites ADD COLUMN terrain_shared TEXT REFERENCES shared_values;
  ALTER TABLE sites ADD COLUMN spot_heights_json TEXT CHECK (json_valid(spot_heights_json));
  ALTER TABLE masts ADD COLUMN ground_amsl_m REAL;
  ALTER TABLE buildings ADD COLUMN courtyards_m_json TEXT CHECK (json_valid(courtyards_m_json));
  `,
  `
  ALTER TABLE transmitters ADD COLUMN status TEXT NOT NULL DEFAULT 'existing'
    CHECK (status IN ('existing', 'proposed', 'removed'));
  ALTER TABLE masts ADD COLUMN operator TEXT;
  ALTER TABLE sites ADD COLUMN alternative_to TEXT;
  `,
  `
  ALTER TABLE sites ADD COLUMN client TEXT;
  ALTER TABLE sites ADD COLUMN address TEXT;
  ALTER TABLE sites ADD COLUMN opening_text TEXT;
  ALTER TABLE sites ADD COLUMN closing_text TEXT;
  ALTER TABLE sites ADD COLUMN revisions_json TEXT CHECK (json_valid(revisions_json));
  ALTER TABLE sites ADD COLUMN readings_json TEXT CHECK (json_valid(readings_json));
  ALTER TABLE sites ADD COLUMN photos_json TEXT CHECK (json_valid(photos_json));
  ALTER TABLE buildings ADD COLUMN way_in_m_json TEXT CHECK (json_valid(way_in_m_json));
  ALTER TABLE jobs ADD COLUMN valid_from TEXT;
  ALTER TABLE jobs ADD COLUMN valid_until TEXT;
  ALTER TABLE jobs ADD COLUMN workers TEXT;
  ALTER TABLE jobs ADD COLUMN issuer TEXT;
  `,
  `
  ALTER TABLE sites ADD COLUMN surface TEXT CHECK (surface IN ('concrete', 'metal', 'soil'));
  ALTER TABLE sites ADD COLUMN ambient_public_ratio REAL CHECK (ambient_public_ratio >= 0);
  ALTER TABLE sites ADD COLUMN chooses_method_flag INTEGER;
  ALTER TABLE sites ADD COLUMN units TEXT CHECK (units IN ('metric', 'us'));
  ALTER TABLE buildings ADD COLUMN surface TEXT CHECK (surface IN ('concrete', 'metal', 'soil'));
  ALTER TABLE places ADD COLUMN surface TEXT CHECK (surface IN ('concrete', 'metal', 'soil'));
  ALTER TABLE antennas ADD COLUMN polarisation TEXT;
  ALTER TABLE antennas ADD COLUMN downward_relative_field REAL CHECK (downward_relative_field BETWEEN 0 AND 1);
  ALTER TABLE antennas ADD COLUMN typical_size_flag INTEGER;
  `,
  `
  ALTER TABLE buildings ADD COLUMN eaves_m REAL CHECK (eaves_m >= 0);
  ALTER TABLE buildings ADD COLUMN roof_faces_m_json TEXT CHECK (roof_faces_m_json IS NULL OR json_valid(roof_faces_m_json));
  ALTER TABLE buildings ADD COLUMN guarded_edge_flag INTEGER;
  ALTER TABLE buildings ADD COLUMN proposed_access TEXT CHECK (proposed_access IN ('public', 'occupational', 'none'));
  ALTER TABLE buildings ADD COLUMN neighbour TEXT;
  ALTER TABLE places ADD COLUMN proposed_access TEXT CHECK (proposed_access IN ('public', 'occupational', 'none'));
  ALTER TABLE fences ADD COLUMN proposed_flag INTEGER;
  ALTER TABLE fences ADD COLUMN neighbour TEXT;
  ALTER TABLE roof_zones ADD COLUMN level TEXT;
  `,
  `
  ALTER TABLE sites ADD COLUMN listed_json TEXT CHECK (listed_json IS NULL OR json_valid(listed_json));
  ALTER TABLE antennas ADD COLUMN listed_json TEXT CHECK (listed_json IS NULL OR json_valid(listed_json));
  ALTER TABLE transmitters ADD COLUMN listed_json TEXT CHECK (listed_json IS NULL OR json_valid(listed_json));
  ALTER TABLE buildings ADD COLUMN source_json TEXT CHECK (source_json IS NULL OR json_valid(source_json));
  ALTER TABLE places ADD COLUMN source_json TEXT CHECK (source_json IS NULL OR json_valid(source_json));
  ALTER TABLE sites ADD COLUMN missing_codes_json TEXT CHECK (missing_codes_json IS NULL OR json_valid(missing_codes_json));
  ALTER TABLE images ADD COLUMN unused_since TEXT;

  CREATE TABLE bin (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    deleted_at TEXT NOT NULL,
    site_json TEXT NOT NULL CHECK (json_valid(site_json))
  ) STRICT;
  `,
  // To SQLite before 3.45, json_valid(NULL) is false, so these columns' checks made a healthy database look corrupt.
  Object.entries({
    sites: ['custom_standard_json', 'spot_heights_json', 'revisions_json', 'readings_json', 'photos_json'],
    antennas: ['wire_ends_m_json', 'bands_json'],
    transmitters: ['radio_json'],
    buildings: ['courtyards_m_json', 'way_in_m_json'],
    jobs: ['permit_json'],
  })
    .flatMap(([table, columns]) =>
      columns.map(
        (column) => `
  ALTER TABLE ${table} RENAME COLUMN ${column} TO replaced;
  ALTER TABLE ${table} ADD COLUMN ${column} TEXT CHECK (${column} IS NULL OR json_valid(${column}));
  UPDATE ${table} SET ${column} = replaced;
  ALTER TABLE ${table} DROP COLUMN replaced;`,
      ),
    )
    .join(''),
];
