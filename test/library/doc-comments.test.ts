import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const exported = [
  ...readFileSync('src/index.ts', 'utf8').matchAll(/\{([^}]*)\} from '(\.[^']*)'/g),
].flatMap(([, names, path]) =>
  Array.from(names.matchAll(/(?:^|,)\s*(?:type )?(\w+)/g), ([, name]) => [name, `src/${path}`]),
);

test.each(exported)(
  '%s has a doc comment, and as a function its parameters and an example',
  (name, path) => {
    const declaration = String.raw`/\*\*((?:(?!\*/)[\s\S])*)\*/\n(?://.*\n)?export (?:async )?(function\*?|const|class|interface|type) ${name}\b`;
    const docs = [...readFileSync(path, 'utf8').matchAll(new RegExp(declaration, 'g'))];
    expect(docs).not.toEqual([]);
    if (docs[0][2].startsWith('function'))
      expect(docs.map(([, text]) => text).join()).toMatch(/@param[\s\S]*@example/);
  },
);
