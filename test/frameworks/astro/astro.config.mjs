import react from '@astrojs/react';
import { defineConfig } from 'astro/config';
import { chosenPlugin } from '../chosen-plugin.mjs';

export default defineConfig({
  integrations: [react()],
  vite: { plugins: [chosenPlugin] },
  devToolbar: { enabled: false },
});
