import { send } from './host';

/** Outside the search box, the usual keys undo and redo what was done from the view. */
export function handleUndoKeys(): void {
  document.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.target instanceof HTMLInputElement) return;
    // On a keyboard without Latin letters, shortcuts go by the key's place.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    if (letter !== 'z' && letter !== 'y') return;
    // VS Code would otherwise undo the typing in the search box.
    event.preventDefault();
    event.stopPropagation();
    send({ type: 'command', command: letter === 'z' && !event.shiftKey ? 'undo' : 'redo' });
  });
}
