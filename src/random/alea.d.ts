// The package's main file reaches for Node's crypto, so the one generator is imported alone.
declare module 'seedrandom/lib/alea.js' {
  export default function alea(seed: string): () => number;
}
