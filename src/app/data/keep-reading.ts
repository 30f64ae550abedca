import { onAnnouncement, type Topic } from '../../device/changes';
import { becameVisible } from '../pwa/became-visible';

/** Reads now, and whenever another tab has written. A tab frozen in the background hears nothing, so also on return. */
export function keepReading(topic: Topic, read: () => unknown): void {
  onAnnouncement(topic, read);
  becameVisible().subscribe(read);
  read();
}
