import { DeviceSync } from './device-sync';

export const browserSync = new DeviceSync();
