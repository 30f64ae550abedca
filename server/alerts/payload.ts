import type { AlertRule, PushSubject } from '@core/alerts/api';
import { Decimal } from '@core/money/decimal';
import { Formatter } from '@core/money/format';
import { LRUCache } from 'lru-cache';
import type { Content, Subscription } from '../store/alert-store';

interface Wording {
  title: string;
  body: string;
  url: string;
  subject: PushSubject;
}

const formatters = new LRUCache<string, Formatter>({ max: 100, memoMethod: (locale) => new Formatter(locale) });

/** The JSON that Angular's service worker shows as a notification. */
export function payloadOf(tag: string, content: Content, { locale, site }: Subscription): string {
  const { title, body, url, subject } = wordingOf(content, formatters.memo(locale));
  const data = { onActionClick: { default: { operation: 'navigateLastFocusedOrOpen', url } }, satchel: subject };
  const notification = { title, body, tag, icon: '/icons/icon-192.png', data };
  // Safari shows the declarative form even if the worker fails. A summary is the worker's to write.
  if (!site || content.kind === 'summary') return JSON.stringify({ notification });
  return JSON.stringify({ web_push: 8030, mutable: true, notification: { ...notification, navigate: site + url } });
}

/** With as many digits as prices usually have, or as the threshold has. */
function rounded(price: string, { kind, threshold }: AlertRule): Decimal {
  const value = new Decimal(price);
  const places = kind === 'move' ? 0 : (new Decimal(threshold).decimalPlaces() ?? 0);
  return value.decimalPlaces(Math.max(2, 3 - (value.e ?? 0), places));
}

function wordingOf(content: Content, format: Formatter): Wording {
  if (content.kind === 'summary') {
    return { title: 'Your daily summary', body: 'Open Satchel to see your portfolio.', url: '/', subject: content };
  }
  if (content.kind === 'test') {
    return {
      title: 'Notifications work',
      body: 'Your alerts will arrive like this.',
      url: '/alerts',
      subject: content,
    };
  }
  const { id, firedAt, name, price, change, rule } = content;
  const event =
    rule.kind === 'move'
      ? `${(change ?? 0) < 0 ? 'down' : 'up'} ${format.percent(Math.abs(change ?? 0))} in 24 hours`
      : `${rule.kind} ${format.exactPrice(rule.threshold, rule.currency)}`;
  return {
    title: `${name} is ${event}`,
    body: `The price is ${format.exactPrice(rounded(price, rule), rule.currency)}.`,
    url: `/coin/${rule.coin}`,
    subject: { kind: 'alert', id, firedAt: new Date(firedAt).toISOString() },
  };
}
