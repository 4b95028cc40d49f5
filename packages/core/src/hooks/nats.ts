import { connect } from '@nats-io/transport-node';

const TIMEOUT_MS = 10_000;

/** Publishes one JSON message. The address may hold a user and password, or a token. */
export async function publish(address: string | undefined, subject: string, message: object): Promise<void> {
  if (!address) throw new Error('NATS_URL is not set');
  const urls = address
    .split(',')
    .map((server) => new URL(server.includes('://') ? server.trim() : `nats://${server.trim()}`));
  const [user, pass] = [urls[0]?.username, urls[0]?.password].map((part) => decodeURIComponent(part ?? ''));
  const connection = await connect({
    servers: urls.map(({ host }) => host),
    timeout: TIMEOUT_MS,
    reconnect: false,
    ...(urls[0]?.protocol === 'tls:' && { tls: {} }),
    ...(user && (pass ? { user, pass } : { token: user })),
  });
  const timer = setTimeout(() => connection.close(), TIMEOUT_MS);
  try {
    connection.publish(subject, JSON.stringify(message));
    await connection.flush();
  } finally {
    clearTimeout(timer);
    await connection.close();
  }
}
