import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import type { Assets } from '../src/report/page/assets.ts';

/**
 * Each problem carries its generators, which the page never runs. Their libraries are half of the
 * script, so a stand-in takes their place, on which every call gives the stand-in again.
 */
const withoutGenerators: Plugin = {
  name: 'without-generators',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(fast-check|graphology)/ }, ({ path }) => ({
      path,
      namespace: 'unused',
    }));
    onLoad({ filter: /./, namespace: 'unused' }, () => ({
      contents: `const self = new Proxy(function () {}, { get: (_, name) => name === '__esModule' ? false : self, apply: () => self });
        module.exports = self;`,
    }));
  },
};

async function bundled(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(name, import.meta.url))],
    bundle: true,
    minify: true,
    plugins: [withoutGenerators],
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map(({ text }) => text).join('');
}

export async function bundleAssets(): Promise<Assets> {
  return { script: await bundled('main.ts'), style: await bundled('page.css') };
}
