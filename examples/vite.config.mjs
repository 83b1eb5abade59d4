import react from '@vitejs/plugin-react';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/entries.mjs';
import { manualPlugin } from './generator/manual-plugin.js';
import { pagesPlugin } from './generator/pages-plugin.js';

export default defineConfig({
  base: './',
  appType: 'custom',
  plugins: [react(), manualPlugin(), pagesPlugin()],
  // Rendering the manual is most of the build, and no cause for a warning.
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  environments: {
    client: {
      build: {
        rolldownOptions: {
          input: ['index.html', 'example.html'].map((name) => join(import.meta.dirname, name)),
        },
      },
    },
  },
  resolve: { alias: sourceAliases },
  // Listed so that Vite never finds one late, behind a lazy page, and reloads.
  optimizeDeps: {
    include: [
      'react-dom',
      'react-dom/client',
      'gsap',
      'rekapi',
      'animejs',
      'lenis',
      'minisearch',
      '@radix-ui/react-dialog',
      '@tanstack/react-virtual',
    ],
  },
});
