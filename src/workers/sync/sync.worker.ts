import { expose } from 'comlink';
import { browserSync } from '../../device/sync/browser-sync';

expose(browserSync);
