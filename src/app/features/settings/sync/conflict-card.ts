import { Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Edit } from '@core/records/record';
import { isSameData } from '@core/records/same-data';
import { standInFor } from '@core/sync/conflict-choices';
import { recordFor } from '../../../../device/snapshot';
import { Records, loaded } from '../../../data/records';
import { VersionWording, type Facts } from './version-wording';

const LINKED_APART = 'Two devices linked the same imported row differently, and it can count only once.';

interface Side {
  readonly name: string;
  readonly isDeleted: boolean;
  readonly facts: readonly { label: string; text: string; differs: boolean }[];
}

/** A losing version beside the current one, with what differs marked. */
@Component({
  selector: 'app-conflict-card',
  imports: [MatButton],
  templateUrl: './conflict-card.html',
  styleUrl: './conflict-card.scss',
})
export class ConflictCard {
  private readonly snapshot = loaded(inject(Records).snapshot);
  private readonly wording = inject(VersionWording);

  readonly lost = input.required<Edit | null>();
  readonly kept = output();
  readonly taken = output();

  protected readonly view = computed(() => {
    const lost = this.lost();
    if (!lost) return null;
    const standIn = standInFor(this.snapshot().book, lost);
    const current = standIn ?? recordFor(this.snapshot(), lost) ?? { ...lost, data: null };
    const sides = [this.sideOf('Current', current, lost), this.sideOf('Set aside', lost, current)];
    const showsDifference = sides.some(({ isDeleted, facts }) => isDeleted || facts.some(({ differs }) => differs));
    const unseen = showsDifference ? '' : 'They differ in something that is not shown, such as a hidden amount.';
    return {
      title: this.wording.titleOf(current.data ? current : lost),
      sides,
      remark: standIn ? LINKED_APART : isSameData(current.data, lost.data) ? 'The two are the same by now.' : unseen,
    };
  });

  private sideOf(name: string, version: Edit, other: Edit): Side {
    const others: Facts = this.wording.factsOf(other);
    const facts = Object.entries(this.wording.factsOf(version)).flatMap(([label, text]) =>
      text ? { label, text, differs: other.data !== null && text !== others[label] } : [],
    );
    return { name, isDeleted: version.data === null, facts };
  }
}
