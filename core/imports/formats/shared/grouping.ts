import type { Row } from '../../format';
import type { Value } from './columns';
import { isNegative } from './signed';

/** One row's signed change to one asset. */
export interface Change {
  readonly row: Row;
  readonly date: string;
  readonly asset: string;
  readonly amount: string;
  readonly isFee?: boolean;
  readonly value?: Value;
  /** The service's id for what the row is part of. */
  readonly key?: string;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Collects the legs of trades that have no id to group them by, only a time. */
export class GroupsByTime {
  private readonly families = new Map<string, Map<number, Change[]>>();
  private lastDate = '';
  private lastTime = 0;

  /** Only changes of one `family` can belong together. */
  add(family: string, change: Change): void {
    let groups = this.families.get(family);
    if (!groups) this.families.set(family, (groups = new Map()));
    if (change.date !== this.lastDate) this.lastTime = Math.floor(Date.parse((this.lastDate = change.date)) / 1000);
    addTo(groups, this.lastTime, change);
  }

  /** Legs can slip by a second, so a group that lacks a side joins the neighbour that it fits. */
  *groups(): Generator<Change[]> {
    for (const groups of this.families.values()) {
      for (const [second, group] of groups) {
        if (hasBothSides(group)) continue;
        const near = [groups.get(second - 1), groups.get(second + 1)].filter((other) => other !== undefined);
        const home = near.find((other) => completes(group, other)) ?? near.find((other) => continues(group, other));
        if (!home) continue;
        for (const change of group) home.push(change);
        groups.delete(second);
      }
      yield* groups.values();
    }
  }
}

function hasSide(group: readonly Change[], isLeaving: boolean): boolean {
  return group.some(({ amount, isFee }) => !isFee && isNegative(amount) === isLeaving);
}

function hasBothSides(group: readonly Change[]): boolean {
  return hasSide(group, true) && hasSide(group, false);
}

function completes(group: readonly Change[], other: readonly Change[]): boolean {
  return !hasBothSides(other) && hasBothSides([...group, ...other]);
}

/** Whether `group` holds only fees and further fills of the trade in `other`. */
function continues(group: readonly Change[], other: readonly Change[]): boolean {
  const sideOf = ({ asset, amount }: Change): string => `${isNegative(amount)} ${asset}`;
  const sides = new Set(other.filter(({ isFee }) => !isFee).map(sideOf));
  return hasBothSides(other) && group.every((change) => change.isFee || sides.has(sideOf(change)));
}

/** Finds the items that cancel each other: of one key, and on opposite sides. Returns the others. */
export function pairOff<Item>(
  items: readonly Item[],
  describe: (item: Item) => { key: string; side: boolean },
  onPair: (earlier: Item, later: Item) => void,
): Item[] {
  const waiting = new Map<string, Item[]>();
  const single = new Set(items);
  for (const item of items) {
    const { key, side } = describe(item);
    const other = waiting.get(`${!side} ${key}`)?.pop();
    if (other === undefined) addTo(waiting, `${side} ${key}`, item);
    else {
      single.delete(other);
      single.delete(item);
      onPair(other, item);
    }
  }
  return [...single];
}
