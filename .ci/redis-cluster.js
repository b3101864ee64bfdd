// Runs a three-node Redis Cluster on loopback until it is told to stop. Prints the URL once it is ready.
import { startRedisCluster } from '../test/support/servers.js';

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

const { url } = await startRedisCluster();
console.log(url);
