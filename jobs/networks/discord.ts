import { z } from 'zod';
import { visible, webAddress } from '../posting/fields.ts';
import { imageForm } from '../posting/http.ts';
import type { Network } from '../posting/network.ts';
import { LINK } from '../posting/text.ts';

/** The map is attached, so the link needs no preview that shows it again. */
const SUPPRESS_EMBEDS = 4;
const LINK_OR_MARKUP = new RegExp(`(${LINK.source})|[\\\\*_~|\`<[]|^(?:>|#+ |-#? )`, 'gim');

const Webhook = z.object({ name: z.string().nullish(), guild_id: z.string().nullish() });
const Created = z.object({ id: z.string(), channel_id: z.string().optional() });

export const discord: Network<'DISCORD_WEBHOOK_URL'> = {
  id: 'discord',
  name: 'Discord',
  settings: {
    DISCORD_WEBHOOK_URL: {
      expected: "a webhook's whole address, such as https://discord.com/api/webhooks/ID/TOKEN",
      secret: true,
      read(text) {
        const url = webAddress(visible(text));
        return url && /\/webhooks\/[^/]+\/[^/]+\/?$/.test(url.pathname) ? url.href : undefined;
      },
    },
  },
  limits: { text: 2000, alt: 1024, imageBytes: 10 * 1024 * 1024 },
  advice: () => 'Make a new webhook, and set DISCORD_WEBHOOK_URL to its address.',

  count: (text) => [...text].length,

  escape: (text) => text.replace(LINK_OR_MARKUP, (found, link?: string) => link ?? `\\${found}`),

  diagnose({ status, body }) {
    const seconds = Number((Object(body) as { retry_after?: unknown }).retry_after);
    return {
      // Discord bars an address that goes on calling a dead webhook.
      kind: status === 404 || status === 401 ? 'gone' : undefined,
      retryAt: Date.now() + seconds * 1000,
    };
  },

  // There is no `readBack`: a webhook cannot list its messages.
  connect({ DISCORD_WEBHOOK_URL: webhook }, { call, origin = 'http://localhost' }) {
    // Discord may block a User-Agent of any other form.
    const headers = { 'User-Agent': `DiscordBot (${origin}, 1.0)` };
    const readWebhook = (): Promise<z.infer<typeof Webhook>> => call(webhook, Webhook, { headers });
    return {
      check: async () => `the webhook ${JSON.stringify((await readWebhook()).name ?? '')}`,

      prepare: async () => ({}),

      async send(message) {
        const url = new URL(webhook);
        url.searchParams.set('wait', 'true');
        const payload = {
          content: message.text,
          attachments: [{ id: 0, filename: message.fileName, description: message.alt }],
          allowed_mentions: { parse: [] },
          flags: SUPPRESS_EMBEDS,
        };
        const body = imageForm('files[0]', message, { payload_json: JSON.stringify(payload) });
        const { id, channel_id: channel } = await call(url.href, Created, { headers, body });
        return {
          async locate() {
            const { guild_id: guild } = await readWebhook();
            if (guild && channel) return `https://discord.com/channels/${guild}/${channel}/${id}`;
          },
        };
      },
    };
  },
};
