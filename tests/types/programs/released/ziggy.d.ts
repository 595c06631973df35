// Generated from the Laravel routes. Changes to this file are overwritten.
import type { Config } from 'ziggy-js';

declare module 'ziggy-js' {
  interface RouteList {
    "home": [];
    "posts.index": [];
    "posts.store": [];
    "posts.show": [{"name":"post","required":true,"binding":"slug"}];
    "posts.update": [{"name":"post","required":true,"binding":"slug"}];
    "posts.destroy": [{"name":"post","required":true,"binding":"slug"}];
    "posts.comments.show": [{"name":"post","required":true,"binding":"slug"},{"name":"comment","required":true,"binding":"id"}];
    "archive": [{"name":"year","required":false}];
    "about": [{"name":"locale","required":true}];
    "not-found": [{"name":"fallbackPlaceholder","required":true}];
  }
}

export declare const Ziggy: Config;
