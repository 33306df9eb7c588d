import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';

describe('the library in a browser', () => {
  it('compares bytes under an expression and a filter', async () => {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      const result = await page.evaluate(
        async (source) => {
          const { compareText } = await import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
          const bytes = new TextEncoder().encode('{"list": [{"x": true}], "id": "é1", "n": 1}').buffer;
          const rules = { mask: ['/\\d+/'], ignore: ['$.list[?@.x]'] };
          return compareText(bytes, '{"list": [], "id": "é22", "n": 2}', rules, { summary: true, patch: true });
        },
        readFileSync(join(ROOT, 'dist/library.mjs'), 'utf8'),
      );
      assert.deepEqual(result.patch, [{ op: 'replace', path: '/n', value: 2 }]);
    } finally {
      await browser.close();
    }
  });
});
