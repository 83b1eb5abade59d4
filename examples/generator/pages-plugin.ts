import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import { plainFiles } from './files.js';

type Renderer = typeof import('../render.js');

const TYPES: Record<string, string> = {
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.png': 'image/png',
};

async function sendPage(server: ViteDevServer, path: string, response: ServerResponse): Promise<void> {
  const { root, base } = server.config;
  const { paths, renderPage } = (await server.ssrLoadModule('/render.tsx')) as Renderer;
  const template = await server.transformIndexHtml(
    '/index.html',
    readFileSync(join(root, 'index.html'), 'utf8'),
  );
  const html = await renderPage(template, path, base);
  response.writeHead(paths.includes(path) ? 200 : 404, { 'Content-Type': 'text/html' }).end(html);
}

/** Serves in development what `npm run site` writes to files, and adds the plain files to a build. */
export function pagesPlugin(): Plugin {
  return {
    name: 'pages',
    generateBundle() {
      if (this.environment.name !== 'client') return;
      for (const [fileName, read] of plainFiles()) this.emitFile({ type: 'asset', fileName, source: read() });
    },
    // Returned, so that it comes after Vite's own middleware.
    configureServer: (server) => () => {
      server.middlewares.use((request, response, next) => {
        const path = request.url!.replace(/^\/|\?.*/g, '');
        const read = plainFiles().get(path);
        if (read) {
          response.setHeader('Content-Type', TYPES[extname(path)] ?? 'application/octet-stream').end(read());
        } else if (path === 'example.html') {
          const html = readFileSync(join(server.config.root, path), 'utf8');
          server
            .transformIndexHtml(`/${path}`, html)
            .then((page) => response.setHeader('Content-Type', 'text/html').end(page), next);
        } else {
          sendPage(server, path.replace(/(\/|index\.html)+$/, ''), response).catch(next);
        }
      });
    },
  };
}
