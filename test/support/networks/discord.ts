import { bytesOf, json, serveNetwork } from './server.ts';

const TOKEN = 'discord-webhook-token_0123';

/** Discord's documented rules for a webhook. */
export async function startDiscord() {
  const messages = [];
  const refuse = (status, message) => json(status, { message, code: 0 });
  const known = (handler) => (request, token) => {
    const agent = request.headers.get('User-Agent') ?? '';
    if (!/^DiscordBot \(https?:\/\/\S+, \d[\d.]*\)/.test(agent)) return refuse(403, 'No');
    return token === TOKEN ? handler(request) : refuse(401, 'Invalid Webhook Token');
  };

  async function send(request) {
    const form = await request.formData();
    const payload = JSON.parse(form.get('payload_json'));
    const file = form.get('files[0]');
    const { content: text, attachments } = payload;
    const { filename, description: alt } = attachments.find(({ id }) => id === 0);
    if (file.size > 10 * 1024 * 1024) return refuse(413, 'Request entity too large');
    if ([...text].length > 2000 || alt.length > 1024 || filename !== file.name) {
      return refuse(400, 'Invalid Form Body');
    }
    const query = new URL(request.url).searchParams;
    messages.push({ text, alt, image: await bytesOf(file), payload, query });
    if (query.get('wait') !== 'true') return new Response(null, { status: 204 });
    return json(200, { id: String(300 + messages.length), channel_id: '22' });
  }

  const hook = () => json(200, { name: 'Maps', guild_id: '11', channel_id: '22' });
  const server = await serveNetwork({
    send: [/^POST \/api\/webhooks\/1\/(.+)$/, known(send)],
    hook: [/^GET \/api\/webhooks\/1\/(.+)$/, known(hook)],
  });
  return {
    ...server,
    id: 'discord',
    env: { DISCORD_WEBHOOK_URL: `${server.url}/api/webhooks/1/${TOKEN}` },
    secret: 'DISCORD_WEBHOOK_URL',
    posts: async () => messages,
    limited: (until) =>
      json(429, { message: 'Slow down', retry_after: (until - Date.now()) / 1000 }),
  };
}
