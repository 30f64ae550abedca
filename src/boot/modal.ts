/**
 * Shows a dialog until it is closed. It gets a step of its own in the history, so that the back button closes it and
 * leaves the screen as it is. Resolves once that step is gone, since a navigation before then would be taken back.
 */
export async function showUntilClosed(dialog: HTMLDialogElement): Promise<void> {
  const mark = Date.now();
  history.pushState({ ...(history.state as object | null), dialog: mark }, '');
  const wentBack = nextEvent(window, 'popstate');
  dialog.showModal();

  await Promise.race([wentBack, nextEvent(dialog, 'close')]);
  dialog.close();
  if ((history.state as { dialog?: number } | null)?.dialog !== mark) return;
  history.back();
  await wentBack;
}

function nextEvent(target: EventTarget, type: string): Promise<Event> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}
