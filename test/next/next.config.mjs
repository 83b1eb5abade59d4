export default {
  // Next would otherwise take the repository for the site's root, and find packages there.
  outputFileTracingRoot: import.meta.dirname,
  turbopack: { root: import.meta.dirname },
  // With these on, `next dev` writes files of advice into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
