// This program imports nothing but `ziggy-js/vue`: the augmentation has to reach it all the same.
import { createApp, ref } from 'vue';
import { useRoute, ZiggyVue } from 'ziggy-js/vue';
import json from '../../fixtures/current.json';
import older from '../../fixtures/older.json';
import { post } from '../../fixtures/models';

createApp({}).use(ZiggyVue);
createApp({}).use(ZiggyVue, json);
createApp({}).use(ZiggyVue, () => older);
createApp({}).use(ZiggyVue, json, { location: '/posts/1' });
createApp({}).use(ZiggyVue, undefined, { location: () => new URL('https://app.test') });
createApp({}).use(ZiggyVue, json, { location: ref({ pathname: '/posts', search: '' }) });
// @ts-expect-error: not a location
createApp({}).use(ZiggyVue, json, { location: 1 });
// @ts-expect-error: not a config
createApp({}).use(ZiggyVue, { url: 1 });

const route = useRoute();
route('posts.show', post);
// @ts-expect-error: unknown
route('posts.shwo');
// @ts-expect-error: no post
route('posts.show');
