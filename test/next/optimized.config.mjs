import config from './next.config.mjs';

// For the sites that are weighed: the setting that the manual advises for webpack. Turbopack has to manage without.
export default {
  ...config,
  experimental: {
    ...config.experimental,
    optimizePackageImports: process.env.TURBOPACK ? [] : ['spark-scroll-react', 'spark-scroll-react/css'],
  },
};
