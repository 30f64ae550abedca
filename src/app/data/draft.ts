import { DestroyRef, effect, inject, signal, type WritableSignal } from '@angular/core';
import { readTabValue, writeTabValue } from './tab-storage';

/**
 * A form's model that survives a reload, such as the one for an update. Leaving the form drops it. Call it in an
 * injection context.
 */
export function draftOf<Model extends object>(name: string, initial: Model): WritableSignal<Model> {
  const key = `draft.${name}`;
  const model = signal({ ...initial, ...(readTabValue(key) as Partial<Model> | null) });
  effect(() => writeTabValue(key, model()));
  inject(DestroyRef).onDestroy(() => writeTabValue(key, null));
  return model;
}
