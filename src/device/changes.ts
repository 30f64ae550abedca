export type Topic = 'records' | 'prices' | 'preferences' | 'alerts' | 'sync';

const channel = new BroadcastChannel('satchel');

/** Tells the other tabs that something in the database changed. The sender does not hear it. */
export function announce(topic: Topic): void {
  channel.postMessage(topic);
}

export function onAnnouncement(topic: Topic, listener: () => void): void {
  channel.addEventListener('message', ({ data }) => data === topic && listener());
}
