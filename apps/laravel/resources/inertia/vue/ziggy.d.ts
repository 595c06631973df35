// Generated from the Laravel routes. Changes to this file are overwritten.
import type { Config } from 'ziggy-js';

declare module 'ziggy-js' {
  interface RouteList {
    /** `POST /inertia/{stack}/feedback` → `App\Inertia\FeedbackController@store` */
    "inertia.feedback.store": [{"name":"stack","required":true}];
  }
  interface ValidatedInput {
    "inertia.feedback.store": {
      body: {
        "topic": "praise" | "bug";
        "message": string;
        "stars"?: number | null;
      };
    };
  }
}

export declare const Ziggy: Config;
