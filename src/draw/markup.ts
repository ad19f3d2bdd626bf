import type { Path } from '../scene/path.ts';

/** Text made safe to stand between XML tags: markup is escaped, and what XML cannot hold is replaced. */
export function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function filled(path: Path, colour: string, opacity: number = 1): string {
  if (path === '') return '';
  return `<path d="${path}" fill="${colour}"${opacity < 1 ? ` fill-opacity="${opacity}"` : ''}/>`;
}

export function stroked(
  path: Path,
  colour: string,
  width: number,
  opacity: number = 1,
  dashes?: string,
): string {
  if (path === '') return '';
  const faint = opacity < 1 ? ` stroke-opacity="${opacity}"` : '';
  const broken = dashes ? ` stroke-dasharray="${dashes}"` : '';
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${faint}${broken}/>`;
}

/** Shows `content` only inside `path`, by the even-odd rule. */
export function clipped(id: string, path: Path, content: string): string {
  return `<clipPath id="${id}"><path d="${path}" clip-rule="evenodd"/></clipPath><g clip-path="url(#${id})">${content}</g>`;
}
