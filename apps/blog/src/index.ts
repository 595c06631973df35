export * from './about';
export * from './config';
export * from './inspect';
export * from './listing';
export * from './locale';
export * from './navigation';
export * from './posts';
export * from './probe';
