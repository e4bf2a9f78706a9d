import type { BaseMapState } from '$api';
import type { BaseMap } from '$model/app/settings';
import type { TileSetInfo } from '$model/geometry/tiles';
import { answer, api } from './client';
import type { Messages } from './messages.svelte';

export type OpenMap = BaseMap & { info: TileSetInfo };

export class BaseMaps {
  list = $state.raw<BaseMapState[]>([]);
  /** Why tiles of a map that did open could not be had. */
  tileError = $state<string>();
  readonly shown = $derived(this.list.filter((map): map is OpenMap => map.visible && map.info !== undefined));
  readonly problems = $derived(
    [...this.list.map((map) => map.visible && map.error), this.tileError].filter((cause) => typeof cause === 'string'),
  );
  #messages: Messages;

  constructor(messages: Messages) {
    this.#messages = messages;
    void this.#change('open the base maps', async () => undefined);
  }

  async #change(verb: string, action: () => Promise<unknown>): Promise<void> {
    await this.#messages.attempt(verb, async () => {
      await action();
      this.list = await answer(api.maps.$get());
      this.tileError = undefined;
      for (const message of this.#messages.list) if (message.verb === verb) this.#messages.dismiss(message);
    });
  }

  put(map: BaseMap): Promise<void> {
    return this.#change('use that map', () => api.maps.$put({ json: map }));
  }

  remove(id: string): Promise<void> {
    return this.#change('remove the map', () => api.maps[':id'].$delete({ param: { id } }));
  }
}
