import type { Provider } from '@angular/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS, type MatFormFieldDefaultOptions } from '@angular/material/form-field';

const defaults: MatFormFieldDefaultOptions = {
  appearance: 'outline',
  floatLabel: 'always',
  subscriptSizing: 'dynamic',
};

/** Each form provides this itself: at the root it would bring the form field into the first load. */
export const FIELD_DEFAULTS: Provider = { provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue: defaults };
