declare namespace App {
  interface Locals {
    gallery: import('./gallery.ts').Gallery;
  }
}
