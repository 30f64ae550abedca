import { DestroyRef, effect, inject, signal, type WritableSignal } from '@angular/core';
import { readTabValue, writeTabValue } from './tab-storage';

/**
 * A form's model that survives a reload, such as the one for an update. It is dropped when the form is left, unless
 * `isUnfinished` then says otherwise. Call it in an injection context.
 */
export function draftOf<Model extends object>(
  name: string,
  initial: Model,
  isUnfinished = (): boolean => false,
): WritableSignal<Model> {
  const key = `draft.${name}`;
  const model = signal({ ...initial, ...(readTabValue(key) as Partial<Model> | null) });
  effect(() => writeTabValue(key, model()));
  inject(DestroyRef).onDestroy(() => isUnfinished() || writeTabValue(key, null));
  return model;
}
