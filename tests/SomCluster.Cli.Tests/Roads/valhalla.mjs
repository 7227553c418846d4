// Puts the real Valhalla behind HTTP for the tests, with its default limits. Its npm package has no server of its own.
//   node valhalla.mjs NPM_PREFIX MAP.osm.pbf SCRATCH_FOLDER
// It logs its URL and then each request's action to standard error.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';

const [prefix, map, scratch] = process.argv.slice(2).map(path => resolve(path));
const { Actor } = createRequire(join(prefix, 'index.js'))('@valhallajs/valhallajs');
const tool = (...words) => execFileSync(join(prefix, 'node_modules/.bin/valhalla'), words, { stdio: 'pipe' });

const config = join(scratch, 'valhalla.json');
writeFileSync(config, tool('build_config', '--mjolnir-tile-dir', join(scratch, 'tiles'), '--logging-type', ''));
tool('build_tiles', '-c', config, map);

const actor = await Actor.fromConfigFile(config);
const methods = { '/status': 'status', '/route': 'route', '/sources_to_targets': 'matrix' };

async function answer(request) {
  const method = methods[request.url];
  console.error(`asked ${method}`);
  try {
    return [200, await actor[method](await text(request) || '{}')];
  } catch (error) {
    const status = error.httpCode ?? 404;
    return [status, { error_code: error.code, error: error.message, status_code: status }];
  }
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(0, '127.0.0.1', () => console.error(`listening on http://127.0.0.1:${server.address().port}`));
