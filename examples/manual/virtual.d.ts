// generator/manual-plugin.ts makes these modules from the README and docs/.

declare module 'virtual:manual' {
  export const chapters: import('./types.js').Chapter[];
  /** By the address of the page. */
  export const docs: Record<string, () => Promise<{ default: import('./types.js').Doc }>>;
  /** The README's commands, and the paragraph that introduces them. */
  export const install: import('hast').Root;
}

declare module 'virtual:manual/sections' {
  const sections: import('./types.js').Section[];
  export default sections;
}

declare module 'virtual:manual/examples' {
  const examples: (() => Promise<Record<string, import('react').ComponentType>>)[];
  export default examples;
}
