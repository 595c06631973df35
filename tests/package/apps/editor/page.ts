import { route } from 'ziggy-js';

declare module 'ziggy-js' {
  interface RouteList {
    /** The start page */
    home: [];
  }
}

route('home');
