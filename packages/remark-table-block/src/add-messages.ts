import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'

/** Attaches messages to a file, but for those that a sibling plugin has attached. */
export function addMessages(file: VFile, messages: VFileMessage[]): void {
  if (messages.length === 0) return
  const present = new Set(file.messages.map(identify))

  for (const message of messages) {
    if (present.has(identify(message))) continue

    // The same as `file.message` does.
    if (file.path) {
      message.name = `${file.path}:${message.name}`
      message.file = file.path
    }

    file.messages.push(message)
  }
}

function identify({line, column, reason}: VFileMessage): string {
  return `${line}:${column}:${reason}`
}
