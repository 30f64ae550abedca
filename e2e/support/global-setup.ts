import { buildIfStale } from './build';
import { ensureChromium } from './chromium';

export default function setUp(): void {
  ensureChromium();
  buildIfStale();
}
