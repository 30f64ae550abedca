// Importing the library itself lazily would keep all of its exports in the bundle.
export { MatSnackBar } from '@angular/material/snack-bar';
