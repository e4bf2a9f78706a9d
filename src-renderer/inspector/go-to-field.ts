import { tick } from 'svelte';
import type { Note } from '$model/results/note';
import type { AppState } from '../state/app';
import { locate } from '../state/parts';
import { fieldKey } from '../ui/binding';

/** Selects the part that a note is about, and puts the focus in the field that would settle it. */
export async function goToField({ editor, view }: AppState, { partId, field = '' }: Note): Promise<void> {
  editor.select(partId);
  if (view.tab !== 'climb') view.tab = 'plan';
  await tick();
  // A gain that is in doubt may be the band's own, and one that a transmitter lacks is its antenna's.
  const ids = [partId, locate(editor.site!, partId)?.ownerId ?? ''];
  const holders = [...document.querySelectorAll<HTMLElement>('#inspector [data-field]')];
  const holder = ids.flatMap((id) => holders.filter(({ dataset }) => dataset.field === fieldKey(id, field)))[0];
  holder?.closest('details')?.setAttribute('open', '');
  holder?.scrollIntoView({ block: 'center' });
  holder?.querySelector<HTMLElement>('input, select, button')?.focus();
}
