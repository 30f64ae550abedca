import { button, element } from './elements';
import { showUntilClosed } from './modal';
import { repair } from './repair';

const DIALOG_ID = 'recovery';

/** Offers a way out when the app's files are missing or damaged. */
export function offerRecovery(canCarryOn: boolean, report: HTMLElement): void {
  if (document.getElementById(DIALOG_ID)) return;

  const status = Object.assign(element('p'), { role: 'status' });
  const repairButton = button('Repair and reload', async () => {
    repairButton.disabled = true;
    status.textContent = 'Checking the server…';
    if (await repair()) return location.reload();
    status.textContent =
      'The server has no fresh copy to give just now, so nothing was changed. Try again when you are online.';
    repairButton.disabled = false;
  });

  const title = canCarryOn ? 'Part of Satchel did not load' : 'Satchel could not start';
  const dialog = element(
    'dialog',
    // With the focus on a button, a key that was meant for a form would press it.
    Object.assign(element('h2', title), { tabIndex: -1, autofocus: true }),
    element('p', 'Your holdings are safe on this device. Repairing downloads the app again and leaves them alone.'),
    status,
    repairButton,
    button('Just reload', () => location.reload()),
    canCarryOn ? button('Not now', withdrawRecovery) : '',
    report,
  );
  Object.assign(dialog, { id: DIALOG_ID, className: 'trouble', ariaLabel: title });
  if (!canCarryOn) dialog.setAttribute('closedby', 'none');
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  // With no app behind it, the back button should leave as usual.
  if (canCarryOn) void showUntilClosed(dialog);
  else dialog.showModal();
}

export function withdrawRecovery(): void {
  document.querySelector<HTMLDialogElement>(`#${DIALOG_ID}`)?.close();
}
