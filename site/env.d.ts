declare namespace App {
  interface Locals {
    gallery: import('./gallery.ts').Gallery;
    /** The address cannot be decoded, and so was not passed on. */
    hasBrokenEscape: boolean;
  }
}
