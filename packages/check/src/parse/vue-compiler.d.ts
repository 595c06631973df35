declare module '@vue/compiler-core/dist/compiler-core.esm-bundler.js' {
  export { baseParse, NodeTypes } from '@vue/compiler-core';
}
