// An npm registry on loopback that has our tarballs alone, for what only a published package can show.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { serve } from '../support/otlp.js';
import { packAll } from './support.js';

/** Package managers refuse a version that is only hours old. */
const PUBLISHED = '2020-01-01T00:00:00.000Z';

function documentOf(manifest, tarball, url) {
  const hash = (algorithm, encoding) => createHash(algorithm).update(tarball).digest(encoding);
  const dist = { tarball: url, shasum: hash('sha1', 'hex'), integrity: `sha512-${hash('sha512', 'base64')}` };
  return JSON.stringify({
    name: manifest.name,
    'dist-tags': { latest: manifest.version },
    versions: { [manifest.version]: { ...manifest, dist } },
    time: { [manifest.version]: PUBLISHED },
  });
}

/** Serves the scope `@hotmeter` until the test ends, and gives the URL. */
export async function startRegistry() {
  const bodies = new Map();
  const server = createServer((request, response) => {
    const body = bodies.get(decodeURIComponent(request.url));
    response.writeHead(body ? 200 : 404).end(body ?? '{}');
  });
  const origin = `http://127.0.0.1:${await serve(server)}`;
  for (const file of packAll()) {
    const manifest = JSON.parse(execFileSync('tar', ['-xzOf', file, 'package/package.json']));
    const path = `/${manifest.name}/-/${manifest.name.split('/')[1]}-${manifest.version}.tgz`;
    const tarball = readFileSync(file);
    bodies.set(path, tarball);
    bodies.set(`/${manifest.name}`, documentOf(manifest, tarball, origin + path));
  }
  return origin;
}
