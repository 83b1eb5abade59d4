import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/entries.mjs';

export default defineConfig({
  base: './',
  plugins: [react()],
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
      '@radix-ui/react-dialog',
      '@tanstack/react-virtual',
    ],
  },
});
