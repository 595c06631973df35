import { route } from './literal';

route('added.later', { any: 'thing' });
