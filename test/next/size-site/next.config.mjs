import config from '../optimized.config.mjs';

// The other sites check the types. This one is only weighed.
export default { ...config, typescript: { ignoreBuildErrors: true } };
