import { button, element } from './elements';

const NOTICE_ID = 'error-notice';

/** Not a dialog: it takes no focus, so whoever is typing can go on, and no stray key can press Reload. */
export function showErrorNotice(report: HTMLElement): void {
  if (document.getElementById(NOTICE_ID)) return;

  const message = element(
    'div',
    element('h2', 'Something went wrong'),
    element('p', 'What you saved is safe, but this screen may be out of date. Reloading usually mends it.'),
  );
  const notice: HTMLElement = element(
    'section',
    Object.assign(message, { role: 'alert' }),
    report,
    element(
      'footer',
      button('Reload', () => location.reload()),
      button('Dismiss', () => notice.remove()),
    ),
  );
  Object.assign(notice, { id: NOTICE_ID, className: 'trouble', ariaLabel: 'Unexpected error', popover: 'manual' });
  // First in the order of Tab, and as a popover above all else.
  document.body.prepend(notice);
  if ('popover' in HTMLElement.prototype) notice.showPopover();
}
