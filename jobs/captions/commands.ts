/** What Cheap Bots, Done Quick! and its kin read as a picture or a setting, and not as words. */
const COMMAND =
  /[ \t]*\{(?:(img|svg|vid|alt|cut)[\s<]|(hide|show|public|unlisted|private|direct)\})/g;

/** The names of the commands that begin in a text. */
export function commandsIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(COMMAND), (found) => found[1] ?? found[2]))];
}

/** One that is not closed is kept if `isPart`, since another rule may close it. */
export function withoutCommands(text: string, { isPart = false } = {}): string {
  let [kept, from] = ['', 0];
  for (const { index } of text.matchAll(COMMAND)) {
    if (index < from) continue;
    const end = endOf(text, index);
    if (end === undefined && isPart) break;
    kept += text.slice(from, index);
    from = end ?? text.length;
  }
  return kept + text.slice(from);
}

/** Braces nest, as an SVG's styles have their own. */
function endOf(text: string, start: number): number | undefined {
  for (let [index, depth] = [start, 0]; index < text.length; index++) {
    if (text[index] === '{') depth++;
    if (text[index] === '}' && --depth === 0) return index + 1;
  }
  return undefined;
}
