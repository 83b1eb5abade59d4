import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

type Scripts = 'on time' | 'blocked' | 'late';

/** Stands in front of a site, so that any browser can be kept from its scripts. It also notes those that it serves. */
export async function startGate(site: string, scripts: Scripts, headers = {}) {
  const served = new Map<string, string>();
  let release = () => {};
  const released = scripts === 'late' ? new Promise<void>((resolve) => (release = resolve)) : undefined;

  const server = createServer(async (request, response) => {
    const answer = await fetch(site + request.url);
    const type = answer.headers.get('content-type') ?? '';
    let body = await answer.text();
    if (type.includes('javascript')) {
      await released;
      served.set(request.url!, body);
    } else if (scripts === 'blocked') {
      body = body.replace(/<script[^]*?<\/script>|<link[^>]*as="script"[^>]*>/g, '');
    }
    response.writeHead(answer.status, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    served,
    release,
    stop: () => void server.close().closeAllConnections(),
  };
}
