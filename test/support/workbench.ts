// What an author does in VS Code.
import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {setTimeout} from 'node:timers/promises'

/** Tries `check` until it passes, since the editor answers in its own time. */
export async function eventually(check, deadline = Date.now() + 30_000) {
  try {
    return await check()
  } catch (error) {
    if (Date.now() > deadline) throw error
    await setTimeout(200)
    return eventually(check, deadline)
  }
}

export function useWorkbench({page, settings, workspace}) {
  const {keyboard} = page
  const input = page.locator('.quick-input-box input')
  const webview = page.frameLocator('iframe.webview')
  let current = ''

  /** With no mouse, whose tooltips can cover the list. */
  async function pick(label) {
    await page
      .locator('.quick-input-list:visible .label-name')
      .getByText(label, {exact: true})
      .first()
      .dispatchEvent('click')
  }

  async function quickOpen(text) {
    await keyboard.press('F1')
    await input.fill(text)
  }

  async function run(title) {
    await quickOpen('>' + title)
    await pick(title)
  }

  return {
    pick,
    run,
    /** Through the editor, since this VS Code has no file watcher. */
    configure: async (more) => {
      await run('Preferences: Open User Settings (JSON)')
      await page
        .locator('.monaco-editor.focused[data-uri$="/settings.json"]')
        .waitFor()
      await page.evaluate(
        (text) => navigator.clipboard.writeText(text),
        JSON.stringify({...settings, ...more})
      )
      for (const key of ['A', 'V']) await keyboard.press(`Control+${key}`)
      await page.locator('.tab.active.dirty').waitFor()
      await keyboard.press('Control+S')
      await page.locator('.tab.active.dirty').waitFor({state: 'detached'})
      await run('View: Close Editor')
    },
    preview: webview.frameLocator('#active-frame'),
    /** VS Code shows a preview before it has loaded. If it reloads one that is still loading, the new one may never show. */
    waitForPreview: () =>
      eventually(async () =>
        assert.deepEqual(
          await webview
            .locator('iframe')
            .evaluateAll((frames) =>
              frames.map(({contentDocument, id}) => [
                id,
                contentDocument.readyState
              ])
            ),
          [['active-frame', 'complete']]
        )
      ),
    open: async (file) => {
      current = file
      await quickOpen(file)
      await pick(file)
      await page
        .locator(`.monaco-editor.focused[data-uri$="/${file}"]`)
        .waitFor()
    },
    focusEditor: async () => {
      await run('View: Focus First Editor Group')
      await page
        .locator(`.monaco-editor.focused[data-uri$="/${current}"]`)
        .waitFor()
    },
    /** Opens the menu of code actions. A change of the diagnostics would close it again, so wait for those first. */
    openActions: async (first) => {
      const menu = page.locator('.action-widget:visible')
      // The request that VS Code makes after a move of the cursor cancels one that is still waiting.
      await eventually(async () => {
        if ((await menu.count()) === 0) await keyboard.press('Control+.')
        await menu
          .locator('.monaco-list-row.focused', {hasText: first})
          .waitFor({timeout: 10_000})
      })
    },
    goTo: async (line, column = 1) => {
      await quickOpen(`:${line}:${column}`)
      await keyboard.press('Enter')
      await input.waitFor({state: 'hidden'})
    },
    /** Saves the open file until it has this text. */
    assertText: (expected) =>
      eventually(async () => {
        await keyboard.press('Control+S')
        assert.equal(readFileSync(`${workspace}/${current}`, 'utf8'), expected)
      })
  }
}
