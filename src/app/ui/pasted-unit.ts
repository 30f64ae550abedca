import { Directive, input } from '@angular/core';
import { withoutUnit } from '@core/money/without-unit';

/** Lets a number field take "0.5 BTC" as wallets copy it, if BTC is what the field is in. Any other unit is refused. */
@Directive({ selector: 'input[appPastedUnit]', host: { '(beforeinput)': 'dropUnit($event)' } })
export class PastedUnit {
  readonly appPastedUnit = input.required<string>();

  protected dropUnit(event: InputEvent): void {
    const [field, text] = [event.target as HTMLInputElement, event.data ?? ''];
    const figure = withoutUnit(text, this.appPastedUnit());
    if (figure === text || !event.cancelable) return;
    event.preventDefault();
    field.setRangeText(figure, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
