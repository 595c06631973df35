/** tsdown's options for every package. */
export const library = {
  platform: 'neutral',
  target: 'es2022',
  dts: { oxc: true },
  fixedExtension: false,
  deps: { neverBundle: [/^node:/] },
  report: false,
};
