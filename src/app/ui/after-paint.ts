/** Resolves once the next frame is on screen. A hidden tab has no frames, and waits until it is shown. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
