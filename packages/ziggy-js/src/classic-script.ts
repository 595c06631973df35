import { route } from '@ziggy/core';

Object.assign(globalThis, { route });
