/**
 * A command for browser tests: the window as a PNG in base64. Vitest's own needs its Playwright provider.
 * @param {any} context Has Playwright's `page`, or the `screenshot` of a browser in test/engines.
 * @returns {Promise<string>}
 */
export const screenshotWindow = async (context) =>
  context.screenshot
    ? context.screenshot()
    : (await context.page.screenshot({ caret: 'initial' })).toString('base64');
