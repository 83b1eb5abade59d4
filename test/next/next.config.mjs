// Next would otherwise take the repository for the site's root, and find packages there.
export default { outputFileTracingRoot: import.meta.dirname, turbopack: { root: import.meta.dirname } };
