import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveDashboard } from '../support/browser.ts';
import { betaproof, example, scratch } from '../support/cli.ts';

const files = scratch();
const BEAM = readFileSync(example('beam-simply-supported'), 'utf8');

function statusOf(address, path, options = {}) {
  return new Promise((resolve, reject) => {
    const ask = request(address, { path, agent: false, ...options }, (response) =>
      resolve(response.resume().statusCode),
    );
    ask.on('error', reject).end();
  });
}

describe('betaproof dashboard', () => {
  test('gives out its own files and the one model, to this computer only', async () => {
    files.write('secret.txt', 'private');
    const { address, stop } = await serveDashboard([files.write('beam.yaml', BEAM)]);
    onTestFinished(stop);
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${address}model.json`)).json()).toEqual({ name: 'beam.yaml', text: BEAM });
    for (const path of ['/main.js', '/manual/', '/manual/images/dashboard.png'])
      expect(await statusOf(address, path)).toBe(200);
    for (const path of [
      '/secret.txt',
      '/../cli.js',
      '/manual/../../cli.js',
      '/manual',
      '/..%2fcli.js',
      '/..\\cli.js',
      `/${files.path('secret.txt')}`,
      '/%',
    ])
      expect(await statusOf(address, path)).toBe(404);
    expect(await statusOf(address, '/model.json', { headers: { Host: 'localhost.example' } })).toBe(403);
    expect(await statusOf(address, '/model.json', { method: 'PUT' })).toBe(405);

    const taken = await betaproof(['dashboard', '--port', new URL(address).port]);
    expect([taken.status, taken.stderr]).toEqual([2, expect.stringContaining('is in use')]);
  });

  test.each([
    [['--port', '70000'], 'is not a port'],
    [['missing.yaml'], 'no such file'],
  ])('refuses %j', async (args, reason) => {
    const { status, stderr } = await betaproof(['dashboard', ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  });
});

describe('betaproof run --report', () => {
  test('writes one file with the model, the settings, the tables and the charts', async () => {
    const args = [
      'run',
      '-',
      '--samples',
      '1e6',
      '--seed',
      '5',
      '--json',
      '--report',
      files.path('beam.html'),
    ];
    const { stdout } = await betaproof(args, { input: BEAM });
    const html = readFileSync(files.path('beam.html'), 'utf8');
    for (const part of [
      `Betaproof ${JSON.parse(stdout).version}`,
      'seed 5',
      'samples 1,000,000',
      '4.0147',
      'Code check',
      '# The characteristic resistance',
    ])
      expect(html).toContain(part);
    expect(html.match(/<svg/g).length).toBeGreaterThan(8);
    expect(html).not.toMatch(/<script|\b(src|href)=|NaN|undefined/);
  });

  test('refuses before the run a place that cannot be written, and the model itself', async () => {
    const model = files.write('own.yaml', BEAM);
    for (const target of [files.path('no/such.html'), files.folder, model]) {
      const { status, stdout } = await betaproof(['run', model, '--report', target]);
      expect([status, stdout]).toEqual([2, '']);
    }
    expect(readFileSync(model, 'utf8')).toBe(BEAM);
  });
});
