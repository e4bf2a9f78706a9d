<!-- All the buildings within a radius, from a base map or a file. -->
<script lang="ts">
  import { withSurfaceFor } from '$model/site/method';
  import { Map as MapIcon, Upload } from '@lucide/svelte';
  import { z } from 'zod';
  import { boxOf, distanceM, cornersOf, type Ring } from '$model/geometry/geometry';
  import { validate } from '$model/input/validate';
  import { formatLength, plural } from '$model/quantities/format';
  import { MAX_OFFSET_M } from '$model/site/fields';
  import type { Building } from '$model/site/surroundings';
  import { buildingsAround } from '../map/basemap/pick';
  import { importFiles } from '../shell/importing';
  import { buildingFrom } from '../state/actions';
  import { useApp } from '../state/app';
  import { chooseFiles } from '../state/files';
  import QuantityField from '../ui/QuantityField.svelte';

  const LEAST_SUGGESTED_M = 50;
  /** Outlines whose boxes agree to this are one building. */
  const SAME_M = 1.5;

  const app = useApp();
  const { editor, results, maps, messages, session } = app;
  let chosenM = $state<number>();
  const suggestedM = $derived(Math.max(LEAST_SUGGESTED_M, results.assessment.value?.reachM ?? 0));
  const withinM = $derived(chosenM ?? suggestedM);

  async function takeFromMap(): Promise<void> {
    const site = editor.site!;
    const found = await editor.meanwhile(buildingsAround(maps.shown, site, [0, 0], withinM));
    const known = site.buildings.map(({ outlineM }) => cornersOf(boxOf(outlineM)));
    const isKnown = (own: Ring): boolean =>
      known.some((other) => other.every((corner, i) => distanceM(corner, own[i]!) < SAME_M));
    const fresh = found.filter(({ rings }) => !isKnown(cornersOf(boxOf(rings[0]!))));
    const buildings = fresh.flatMap(({ rings, tags }, i): Building | [] => {
      try {
        return buildingFrom(rings, tags, `Building ${site.buildings.length + i + 1}`);
      } catch {
        return [];
      }
    });
    if (buildings.length === 0)
      throw new Error(
        `the base map has no ${found.length > 0 ? 'more ' : ''}buildings within ${formatLength(withinM, session.units, 0)}`,
      );
    editor.edit(`Add ${plural(buildings.length, 'building')}`, (draft) =>
      draft.buildings.push(...buildings.map((each) => withSurfaceFor(draft, each))),
    );
    const assumed = buildings.filter(({ heightAssumed }) => heightAssumed).length;
    messages.done(
      `Added ${plural(buildings.length, 'building')}.`,
      [
        assumed > 0 && `The height of ${assumed} is assumed. Those that could change the verdict are marked.`,
        fresh.length > buildings.length && `Left out ${plural(fresh.length - buildings.length, 'faulty outline')}.`,
      ].filter((text) => text !== false),
    );
  }
</script>

<div class="fields">
  <QuantityField
    label="Take all buildings within"
    wide
    quantity="length"
    placeholder="{formatLength(suggestedM, session.units, 0)}, from the zones"
    binding={{
      value: chosenM,
      set: (metres) => (chosenM = validate(z.number().positive().max(MAX_OFFSET_M).optional(), metres)),
    }}
    help="Of the site's origin. Beyond the suggested radius nobody can be at a quarter of the public limit."
  />
  <button
    disabled={!maps.shown.some(({ info }) => info.isVector)}
    title="Needs a vector base map"
    onclick={() => messages.attempt('take the buildings', takeFromMap)}
  >
    <MapIcon />From the map
  </button>
  <button
    data-help="GeoJSON, CityJSON, KML, or a Shapefile."
    onclick={async () => importFiles(app, await chooseFiles('', { multiple: true }), { withinM })}
  >
    <Upload />From a file…
  </button>
</div>
