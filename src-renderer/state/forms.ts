import type { Site } from '$model/site/site';
import { type Form, formFor } from '../ui/binding';
import type { Editor } from './editor.svelte';
import type { PartKind, Parts } from './parts';

export function siteForm(editor: Editor, site: Site): Form<Site> {
  return formFor(site, (recipe, mergeKey) => editor.edit(`Edit ${site.name}`, recipe, mergeKey));
}

export function partForm<Part extends Parts[PartKind]>(editor: Editor, part: Part): Form<Part> {
  return formFor(part, (recipe, mergeKey) => editor.editPart(part, `Edit ${part.name}`, recipe, mergeKey));
}
