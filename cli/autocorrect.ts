import { quote } from '../src/spec/choice.ts';

/** Names what a word processor did to a pasted command, if it seems to have done anything. */
export function autocorrectionIn(args: readonly string[]): string | undefined {
  const dashed = args.find((arg) => /^-?[‐-―−]+-?[a-z]/i.test(arg));
  if (dashed) {
    const meant = dashed.replace(/^[-‐-―−]+/, '--').split('=')[0];
    return `${quote(dashed)} begins with a long dash, as autocorrect makes of two hyphens: type ${meant}.`;
  }
  const quoted = args.find((arg) => /(^|=)[“”„‘’«]/.test(arg));
  if (quoted) {
    return `${quote(quoted)} has a curly quote, which the shell takes as part of the text: type straight ones, "like this".`;
  }
  const spaced = args.find((arg) => /^--\S*[\u00a0\u202f]|[\u00a0\u202f]--/.test(arg));
  return (
    spaced &&
    `${quote(spaced)} has a no-break space, which the shell takes as part of the text: type the spaces again.`
  );
}
