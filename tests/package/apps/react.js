import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { useRoute, ZiggyProvider } from 'ziggy-js/react';
import { describe, Ziggy } from './config.js';

const Page = () => describe(useRoute());
console.log(renderToString(createElement(ZiggyProvider, { config: Ziggy }, createElement(Page))));
