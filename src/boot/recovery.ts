import { BROKEN_EVENT, STARTED_EVENT } from './app-events';
import { repair } from './repair';

const DIALOG_ID = 'recovery';

/** Offers a way out when the app's files are missing or damaged. Plain DOM, as Angular may be what is broken. */
export function watchForBreakage(): void {
  let hasStarted = false;
  addEventListener(STARTED_EVENT, () => {
    hasStarted = true;
    document.getElementById(DIALOG_ID)?.remove();
  });
  addEventListener(BROKEN_EVENT, () => offerRecovery(hasStarted));
  // Capturing, because a script that fails to load fires an event that does not bubble.
  addEventListener('error', (event) => !hasStarted && isFromOurScript(event) && offerRecovery(false), true);
}

/** Browser extensions throw errors into pages too. */
function isFromOurScript(event: ErrorEvent): boolean {
  const source = event.target instanceof HTMLScriptElement ? event.target.src : event.filename;
  return source?.startsWith(`${location.origin}/`) ?? false;
}

function offerRecovery(canCarryOn: boolean): void {
  if (document.getElementById(DIALOG_ID)) return;

  const status = element('p', '');
  status.role = 'status';
  const repairButton = button('Repair and reload', async () => {
    repairButton.disabled = true;
    status.textContent = 'Checking the server…';
    if (await repair()) return location.reload();
    status.textContent =
      'The server has no fresh copy to give just now, so nothing was changed. Try again when you are online.';
    repairButton.disabled = false;
  });
  repairButton.autofocus = true;

  const title = canCarryOn ? 'Part of Satchel did not load' : 'Satchel could not start';
  const dialog = element('dialog', '');
  dialog.id = DIALOG_ID;
  dialog.ariaLabel = title;
  dialog.append(
    element('h2', title),
    element('p', 'Your holdings are safe on this device. Repairing downloads the app again and leaves them alone.'),
    status,
    repairButton,
    button('Just reload', () => location.reload()),
  );
  if (canCarryOn) dialog.append(button('Not now', () => dialog.close()));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text: string): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function button(label: string, onclick: () => unknown): HTMLButtonElement {
  return Object.assign(element('button', label), { onclick });
}
