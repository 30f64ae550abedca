import { Component } from '@angular/core';

@Component({ selector: 'app-portfolio', template: '<h1>Portfolio</h1>' })
export class Portfolio {}
