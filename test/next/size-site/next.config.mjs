import config from '../next.config.mjs';

export default {
  ...config,
  // The other sites check the types. This one is only weighed.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    ...config.experimental,
    // What the manual advises for webpack. Turbopack has to manage with no setting.
    optimizePackageImports: process.env.TURBOPACK ? [] : ['spark-scroll-react'],
  },
};
