import node from '@astrojs/node';
import { defineConfig, passthroughImageService } from 'astro/config';

export default defineConfig({
  srcDir: 'site',
  outDir: 'dist/gallery',
  output: 'server',
  // cli/server.ts owns the HTTP server, and hands each page what it needs in `Astro.locals`.
  adapter: node({ mode: 'middleware', experimentalDisableStreaming: true }),
  session: false,
  build: { inlineStylesheets: 'never' },
  // Maps are drawn by their own routes, so Astro's image route is switched off.
  image: {
    service: passthroughImageService(),
    endpoint: { route: '/_image', entrypoint: './site/no-image-route.ts' },
  },
  vite: {
    logLevel: 'warn',
    // With Astro bundled in, an installed package does not depend on it.
    ssr: { noExternal: true },
    // The content security policy allows nothing inline, and one small stylesheet serves every page.
    build: { assetsInlineLimit: 0, cssCodeSplit: false },
  },
});
