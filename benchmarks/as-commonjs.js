// Preloaded, it gives a program the CommonJS build of each of our packages, which Node would not choose.
import { registerHooks } from 'node:module';

registerHooks({
  resolve(specifier, context, nextResolve) {
    const resolved = nextResolve(specifier, context);
    return specifier.startsWith('@hotmeter/')
      ? { url: resolved.url.replace(/\.js$/, '.cjs'), format: 'commonjs' }
      : resolved;
  },
});
