// Generated from the Laravel routes. Changes to this file are overwritten.
import type { Config } from 'ziggy-js';

declare module 'ziggy-js' {
  interface RouteList {
    /** `GET|HEAD /` → `Illuminate\Routing\ViewController` */
    "home": [];
    /** `GET|HEAD /posts` → `App\Http\Controllers\PostController@index` */
    "posts.index": [];
    /** `POST /posts` → `App\Http\Controllers\PostController@store` */
    "posts.store": [];
    /** `GET|HEAD /posts/{post}` → `App\Http\Controllers\PostController@show` */
    "posts.show": [{"name":"post","required":true,"binding":"slug"}];
    /** `PUT /posts/{post}` → `App\Http\Controllers\PostController@update` */
    "posts.update": [{"name":"post","required":true,"binding":"slug"}];
    /** `DELETE /posts/{post}` → `App\Http\Controllers\PostController@destroy` */
    "posts.destroy": [{"name":"post","required":true,"binding":"slug"}];
    /** `GET|HEAD /posts/{post}/comments/{comment}` → `App\Http\Controllers\PostController@showComment` */
    "posts.comments.show": [{"name":"post","required":true,"binding":"slug"},{"name":"comment","required":true,"binding":"id"}];
    /** `GET|HEAD /archive/{year?}` → `App\Http\Controllers\PageController@archive` */
    "archive": [{"name":"year","required":false}];
    /** `GET|HEAD /{locale}/about` → `App\Http\Controllers\PageController@about` */
    "about": [{"name":"locale","required":true}];
    /** `GET|HEAD /{fallbackPlaceholder}` → `App\Http\Controllers\PageController@notFound` */
    "not-found": [{"name":"fallbackPlaceholder","required":true}];
  }
  interface ValidatedInput {
    "posts.store": {
      body: {
        "title": string;
        "body": string;
      };
    };
    "posts.update": {
      body: {
        "title": string;
        "body": string;
        "_method"?: string;
      };
    };
  }
}

export declare const Ziggy: Config;
