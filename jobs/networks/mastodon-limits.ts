import { z } from 'zod';
import { allow } from '../posting/http.ts';
import type { Call, Limits } from '../posting/network.ts';

export const USUAL_LIMITS = { text: 500, link: 23, alt: 1500, imageBytes: 16 * 1024 * 1024 };
/** The answers of a server that has no such page, hides it, or gives something else. */
const NOT_GIVEN = [200, 400, 401, 403, 404, 410, 501];

// Many programs speak Mastodon's API, so one odd field must not spoil the rest.
const lenient = <T>(shape: z.ZodType<T>): z.ZodType<T | undefined> =>
  shape.optional().catch(undefined);
const limit = lenient(z.coerce.number().positive());

const Instance = z.object({
  version: lenient(z.string()),
  configuration: lenient(
    z.object({
      statuses: lenient(z.object({ max_characters: limit, characters_reserved_per_url: limit })),
      media_attachments: lenient(z.object({ image_size_limit: limit, description_limit: limit })),
    }),
  ),
  // Akkoma's and Pleroma's.
  max_toot_chars: limit,
  description_limit: limit,
  upload_limit: limit,
});

/** A server's own limits, from the first version of its API that gives them. */
export async function readLimits(call: Call): Promise<Limits> {
  for (const path of ['v2/instance', 'v1/instance']) {
    const instance = await call(path, Instance).catch(
      allow(({ status = 0 }) => NOT_GIVEN.includes(status)),
    );
    const { statuses, media_attachments: media } = instance?.configuration ?? {};
    const text = statuses?.max_characters ?? instance?.max_toot_chars;
    if (!instance || !text) continue;
    const isPleroma = /pleroma|akkoma/i.test(instance.version ?? '') || !statuses;
    return {
      text,
      // Those two count a link in full.
      link: isPleroma ? undefined : (statuses.characters_reserved_per_url ?? USUAL_LIMITS.link),
      alt: media?.description_limit ?? instance.description_limit ?? USUAL_LIMITS.alt,
      imageBytes: media?.image_size_limit ?? instance.upload_limit ?? USUAL_LIMITS.imageBytes,
    };
  }
  return USUAL_LIMITS;
}
