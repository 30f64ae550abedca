import { Service, computed, signal } from '@angular/core';
import { DEFAULT_PREFERENCES, readPreferences, writePreferences } from '../../device/stored-preferences';
import type { DevicePreferences } from '../../device/stored-preferences';
import { keepReading } from './keep-reading';

@Service()
export class Preferences {
  private readonly stored = signal<DevicePreferences | null>(null);

  readonly isLoaded = computed(() => this.stored() !== null);
  readonly all = computed(() => this.stored() ?? DEFAULT_PREFERENCES);
  /** True until known, so that hidden amounts never flash by. */
  readonly hidesAmounts = computed(() => this.stored()?.hidesAmounts ?? true);

  constructor() {
    keepReading('preferences', async () => this.stored.set(await readPreferences().catch(() => this.all())));
  }

  /** Acts at once: hiding amounts must work even when storage does not. */
  set(changed: Partial<DevicePreferences>): void {
    this.stored.set({ ...this.all(), ...changed });
    writePreferences(changed).catch(console.warn);
  }
}
