import type { Field } from './network.ts';

/** Apps put invisible direction marks around a handle, and they are copied with it. */
export function visible(text: string): string {
  return text.replace(/\p{Cf}/gu, '').trim();
}

export function secretField(expected: string): Field {
  return {
    expected: `${expected}, with no spaces`,
    secret: true,
    read: (text) => /^(?:Bearer\s+)?([!-~]+)$/i.exec(visible(text))?.[1],
  };
}

/** Also takes a bare host name, or the address of a page on that server. */
export function serverField(example: string): Field {
  return {
    expected: `a server's address, such as ${example}`,
    read: (text) => {
      const address = visible(text);
      const hasScheme = /^\w+:?\/|^https?:/i.test(address);
      if (!hasScheme && !/^[^@/]+\.[^@/]+(\/|$)/.test(address)) return undefined;
      return webAddress(hasScheme ? address : `https://${address}`)?.origin;
    },
  };
}

/** An http or https address with no password in it. */
export function webAddress(text: string): URL | undefined {
  const url = URL.parse(text);
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** A BCP 47 tag, which may be written as a locale is: `pt_BR`, `en_GB.UTF-8`. */
export function readLanguage(text: string): string | undefined {
  try {
    const { language, baseName } = new Intl.Locale(text.replace(/\..*/, '').replaceAll('_', '-'));
    const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return names.of(language) ? baseName : undefined;
  } catch {
    return undefined;
  }
}
