import { element } from './elements';
import { remembersAnything } from './preferences';
import { POINTS, TAGLINE } from './welcome-words';

const SVG = 'http://www.w3.org/2000/svg';

/** Gives a newcomer the welcome screen's words to read while the app downloads. The real screen then takes their place. */
export function showEarlyWelcome(): void {
  // Anyone who has been here may have holdings, and a welcome would make them fear that those are gone.
  const isNewcomer = !remembersAnything() && !navigator.serviceWorker?.controller;
  if (!isNewcomer || location.pathname !== '/') return;

  const logo = Object.assign(element('img'), { src: '/icons/icon.svg', alt: '', width: 64, height: 64 });
  const header = element('header', logo, element('h1', 'Satchel'), classed('muted', element('p', TAGLINE)));
  const page = classed('welcome-page', element('div', header, element('ul', ...POINTS.map(pointRow))));
  const cover = Object.assign(element('div', page), { className: 'early-welcome', inert: true, ariaHidden: 'true' });
  document.body.append(cover);

  const watcher = new MutationObserver(() => {
    if (!document.querySelector('main h1')) return;
    cover.remove();
    watcher.disconnect();
  });
  watcher.observe(document.body, { childList: true, subtree: true });
}

function pointRow({ icon, title, text }: (typeof POINTS)[number]): HTMLElement {
  const [svg, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  svg.setAttribute('viewBox', '0 0 24 24');
  path.setAttribute('d', icon);
  svg.append(path);
  const words = element('div', element('strong', title), ` ${text}`);
  return classed('list-row', element('li', classed('round-icon', element('span', svg)), words));
}

function classed(className: string, made: HTMLElement): HTMLElement {
  return Object.assign(made, { className });
}
