import { KINDS, versionOf } from './kinds.ts';

/** What a sentence or a bracket leaves on the end of a link. */
const TRAILING = /[\s\p{P}<>|~`´]$/u;
/** Punctuation beyond ASCII is part of a seed. */
const TRAILING_ON_A_SEED = /[\s!-/:-@[-`{-~]$/;
const ESCAPED_AMPERSAND = /&(?:amp(?:;|%3B)|#0?38;)+/gi;
const TEXT_PARAMETERS = KINDS.flatMap((kind) =>
  Object.entries(versionOf({ kind }).parameters ?? {}),
).flatMap(([name, parameter]) => ('longest' in parameter ? name : []));
/** Their values are anybody's words. */
const FREE_TEXT = new RegExp(
  `[?&](${['q', 'seed', 'from', ...TEXT_PARAMETERS].join('|')})=[^&]*$`,
  'i',
);
const ENDS_IN_A_SEED = /\/(map|making|new-land|new-theme)\/[^?]*$/i;
const LAST_CHARACTER = /(%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f]){1,3}|.)$/isu;
const LONGEST_TAIL = 12;

// Any other text after a full stop is part of the seed, as in "St. Ives". The list is wider than
// what can be exported, so that "vale.gif" is refused instead of being read as the seed "vale-gif".
export const FILE_ENDINGS =
  'png webp jpg jpeg svg json uvtt dd2vtt zip tmj gif avif tiff pdf'.split(' ');
const ENDS_IN_A_FORMAT = new RegExp(`\\.(${FILE_ENDINGS.join('|')})$`, 'i');

/** A link as it was before a chat or mail program escaped its ampersands and left punctuation on its end. */
export function mendLink(link: string): string {
  const joined = link.replace(ESCAPED_AMPERSAND, '&');
  if (FREE_TEXT.test(joined)) return joined;
  const bare = withoutTail(joined, TRAILING);
  const keepsItsEnd = ENDS_IN_A_SEED.test(bare) && !ENDS_IN_A_FORMAT.test(bare);
  return keepsItsEnd ? withoutTail(joined, TRAILING_ON_A_SEED) : bare;
}

function withoutTail(link: string, stray: RegExp): string {
  let rest = link;
  for (let count = 0; count < LONGEST_TAIL && rest !== '/'; count++) {
    const [last] = LAST_CHARACTER.exec(rest.slice(-12)) ?? [''];
    if (!stray.test(decoded(last))) break;
    rest = rest.slice(0, -last.length);
  }
  return rest;
}

/** An escape that was cut short stays, to be refused. */
function decoded(escape: string): string {
  try {
    return decodeURIComponent(escape);
  } catch {
    return '';
  }
}
