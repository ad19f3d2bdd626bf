declare module 'tracery-grammar' {
  type Modifier = (text: string) => string;
  interface Grammar {
    addModifiers(modifiers: Record<string, Modifier>): void;
    flatten(rule: string): string;
  }
  const tracery: {
    createGrammar(rules: Record<string, readonly string[]>): Grammar;
    setRng(next: () => number): void;
  };
  export default tracery;
}
