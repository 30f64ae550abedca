import { button, element } from './elements';

/** The report behind a disclosure. It is written on opening, so that it has the errors that came meanwhile. */
export function reportView(write: () => string): HTMLElement {
  const text = element('pre');
  const status = Object.assign(element('p'), { role: 'status' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text.textContent);
      status.textContent = 'Copied.';
    } catch {
      // Plain http has no clipboard.
      getSelection()?.selectAllChildren(text);
      status.textContent = 'Selected. Copy it as you would any text.';
    }
  };
  const view = element(
    'details',
    element('summary', 'Report'),
    element(
      'p',
      'If this goes on, pass the report to whoever runs this site. It has none of your data, and is not sent.',
    ),
    text,
    button('Copy report', copy),
    status,
  );
  view.ontoggle = () => (text.textContent = write());
  return view;
}
