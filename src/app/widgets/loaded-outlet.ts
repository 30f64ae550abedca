import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { WhenLoaded } from './when-loaded';

/** A parent route for forms, which take their first values from what is stored. */
@Component({
  selector: 'app-loaded-outlet',
  imports: [RouterOutlet, WhenLoaded],
  template: '<app-when-loaded><ng-template><router-outlet /></ng-template></app-when-loaded>',
})
export class LoadedOutlet {}
