import route, { createRoute } from 'ziggy-js';
import { describe, Ziggy } from './config.js';

globalThis.Ziggy = Ziggy;
console.log(describe(route) === describe(createRoute(Ziggy)) && describe(route));
