export * from './about';
export * from './aria-current';
export * from './config';
export * from './inspect';
export * from './listing';
export * from './locale';
export * from './posts';
export * from './with-to';
