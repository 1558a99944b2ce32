import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const MODULE = '--module examples/knapsack/index.ts';
const PATIENCE = 600_000;

/** Takes examples/knapsack through all that the paper gets. `succeeds` runs a shell line in `folder`. */
export function testSecondSubject(folder, succeeds) {
  const text = (args, before = '') =>
    succeeds(folder, `${before}node_modules/.bin/hardcheck ${args} ${MODULE}`);
  const json = async (args, before?) => JSON.parse(await text(`${args} --json`, before));
  const read = (name) => readFileSync(`${folder}/${name}`, 'utf8');
  const save = (name, value) => writeFileSync(`${folder}/${name}`, JSON.stringify(value));
  const statementsIn = ({ claims }) =>
    Object.fromEntries(
      claims.flatMap(({ statements }) => statements.map((each) => [each.id, each])),
    );

  test('it imports only hardcheck and itself', () => {
    const sources = readdirSync(`${folder}/examples/knapsack`).map((name) =>
      read(`examples/knapsack/${name}`),
    );
    expect(new Set(sources.join().match(/(?<=from ')[^.][^']*/g))).toEqual(new Set(['hardcheck']));
  });

  test(
    'one job, two jobs and merged shards give the same bytes, and a certificate',
    async () => {
      const one = await text('check --jobs 1 --json');
      expect(await text('check --jobs 2 --json')).toBe(one);
      for (const shard of [1, 2, 3]) await text(`check --shard ${shard}/3 -o shard-${shard}.json`);
      expect(
        await text(
          'merge shard-3.json shard-1.json shard-2.json --certificates certificates --json',
        ),
      ).toBe(one);

      const statements = statementsIn(JSON.parse(one));
      expect(Object.keys(statements).filter((id) => statements[id].verdict !== 'survived')).toEqual(
        ['greedy-lemma/greedy-alone'],
      );
      expect(statements['greedy-lemma/better-half'].searches).toMatchObject([
        { engine: 'symbolic' },
      ]);
      expect(statements['best-of-two/ratio'].cases).toBeGreaterThan(500);
      expect((await json('verify certificates/*.json')).certificates).toMatchObject([
        {
          valid: true,
          trusted: expect.arrayContaining([
            'that the candidates of knapsack include every solution',
          ]),
        },
      ]);
    },
    PATIENCE,
  );

  test(
    'a stream of graphs is swept',
    async () => {
      const swept = await json('check --graphs - --jobs 2', 'nauty-geng -q 5 | ');
      expect(statementsIn(swept)['stable-set-to-knapsack/optima']).toMatchObject({
        verdict: 'survived',
        cases: 34,
      });
    },
    PATIENCE,
  );

  test(
    'a long run shows its progress on a terminal',
    async () => {
      const line = `node_modules/.bin/hardcheck check stable-set-to-knapsack --runs 600 --jobs 1 ${MODULE}`;
      const onTerminal = 'python3 -c "import pty, sys; pty.spawn(sys.argv[1:])"';
      expect(await succeeds(folder, `${onTerminal} ${line} < /dev/null`)).toMatch(
        /searches \[.*\d+%/,
      );
    },
    PATIENCE,
  );

  test(
    'the report has its title, and draws source and target',
    async () => {
      await text(
        'report --from shard-*.json --instance examples/knapsack/picnic.json -o report.html',
      );
      expect(read('report.html')).toContain(
        '<h1>Knapsack: its hardness, and two greedy algorithms</h1>',
      );
      const [, article] = read('report.html').split('id="reduction:stable-set-to-knapsack"');
      expect(article).toMatch(
        /Source.*aria-label="The graph\..*Target.*aria-label="A table of weight, value/s,
      );
    },
    PATIENCE,
  );

  test(
    'its files are listed, read, solved, valued and drawn',
    async () => {
      const picnic = 'examples/knapsack/picnic.json';
      expect((await json('list')).families.map(({ id }) => id)).toContain('exact-fill');
      expect(await json(`info ${picnic}`)).toMatchObject({ problem: 'knapsack', items: 4 });
      const best = await json(`solve ${picnic}`);
      expect(best).toMatchObject({ value: '17', optimal: true });
      expect(await json(`solve ${picnic} --algorithm best-of-two`)).toMatchObject({
        value: '11',
        guaranteedRatio: '1/2',
      });
      save('best.json', best);
      expect((await json(`eval ${picnic} best.json`)).value).toBe('17');
      expect(await text(`draw ${picnic} best.json -o -`)).toMatch(/^<svg.*Framed: the solution/s);
    },
    PATIENCE,
  );

  test(
    'a graph file is reduced, and solutions are mapped both ways',
    async () => {
      await text('reduce examples/prism.hcp --as stable-set --to knapsack --base 5 -o prism.json');
      const best = await json('solve prism.json');
      save('packing.json', best);
      const stable = await json('back prism.json packing.json');
      expect(stable.value).toBe('2');
      save('stable.json', stable.solution);
      expect((await json('forward prism.json stable.json')).value).toBe(best.value);
      expect(await text('draw prism.json packing.json --source -o -')).toContain(
        'Maximum Stable Set',
      );
      expect(await json('solve examples/prism.hcp --via stable-set-to-knapsack')).toMatchObject({
        value: '2',
        optimal: true,
      });
    },
    PATIENCE,
  );

  test(
    'a chain joins our reductions to its own',
    async () => {
      const { via } = await json('reduce examples/seating.cnf --to knapsack -o seating.json');
      expect(via).toEqual(['sat-to-matching', 'matching-to-knapsack']);
      save('model.json', await json('solve examples/seating.cnf'));
      expect((await json('forward seating.json model.json')).value).toBe(
        JSON.parse(read('seating.json')).instance.capacity,
      );
    },
    PATIENCE,
  );

  test(
    'worst comes near the ratio, and finds the greedy packing far below it',
    async () => {
      const ratioOf = async (id) => {
        const [top, bottom] = (await json(`worst ${id}`)).ratio.split('/');
        return top / bottom;
      };
      expect(await ratioOf('best-of-two')).toSatisfy((ratio) => ratio >= 1 / 2 && ratio < 0.6);
      expect(await ratioOf('density-greedy')).toBeLessThan(0.2);
    },
    PATIENCE,
  );

  test(
    'its family is generated, and a blind suite of it graded',
    async () => {
      const { optimum } = await json('generate exact-fill --size 12 --heaviest 50 -o fill.json');
      expect((await json('solve fill.json')).value).toBe(optimum);
      await text('suite exact-fill --sizes 8,10 -o suite --answers answers');
      await succeeds(folder, 'mkdir solutions');
      save('solutions/instance-1.json', await json('solve suite/instance-1.json'));
      save('solutions/instance-2.json', []);
      const { grades } = await json('grade suite solutions --answers answers');
      expect(grades.map(({ status }) => status)).toEqual(['equal', 'worse']);
    },
    PATIENCE,
  );
}
