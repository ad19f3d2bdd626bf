// Usage: serve.js FOLDER
// Runs Bluesky's own server, and the directory that it needs, on loopback. Prints its address.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import process from 'node:process';
import { PDS } from '@atproto/pds';
import { Database, PlcServer } from '@did-plc/server';

const [folder] = process.argv.slice(2);
const secret = () => randomBytes(32).toString('hex');

// Left to start themselves, both would listen on every interface.
async function listen(app) {
  const server = createServer(app);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const directory = await listen(PlcServer.create({ db: Database.mock() }).app);
const server = await listen();
const { port } = server.address();
const pds = await PDS.fromEnv({
  hostname: 'localhost',
  port,
  devMode: true,
  // The default is the public directory.
  didPlcUrl: `http://127.0.0.1:${directory.address().port}`,
  crawlers: [],
  inviteRequired: false,
  serviceHandleDomains: ['.test'],
  dataDirectory: folder,
  blobstoreDiskLocation: join(folder, 'blobs'),
  jwtSecret: secret(),
  adminPassword: secret(),
  plcRotationKeyK256PrivateKeyHex: secret(),
});
await pds.ctx.sequencer.start();
server.on('request', pds.app);
process.stdout.write(`http://127.0.0.1:${port}\n`);

// So that it cannot outlive the tests.
await process.stdin.toArray();
process.exit();
