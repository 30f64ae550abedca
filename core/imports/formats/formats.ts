import type { Format } from '../format';

export const FORMATS: readonly Format[] = [];
