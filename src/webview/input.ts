// Mouse and keyboard in the list.

import type { Side } from '../core';
import type { Row } from '../protocol/rows';
import type { ViewCommand } from '../protocol/webview-messages';
import { send } from './host';
import type { View } from './view';

export function handleInput(view: View): void {
  const { scroller } = view.list;
  const hit = (event: Event): { index: number; row: Row | undefined; target: HTMLElement } => {
    const target = event.target as HTMLElement;
    const index = Number(target.closest<HTMLElement>('[data-index]')?.dataset.index);
    return { index, row: view.list.pages.row(index), target };
  };

  scroller.addEventListener('click', (event) => {
    const { index, row, target } = hit(event);
    if (!row) return;
    const command = target.closest<HTMLElement>('[data-command]')?.dataset.command;
    // The second click of a double click would land on whatever row has moved under the pointer.
    if (command) {
      return event.detail > 1 ? undefined : send({ type: 'command', command: command as ViewCommand, ref: row.ref });
    }
    void view.select(index);
    if (row.type === 'gap' || target.closest('.twistie')) view.toggle(row);
  });

  scroller.addEventListener('dblclick', (event) => {
    const { row, target } = hit(event);
    if (row && row.type !== 'gap' && !target.closest('.twistie, .take')) {
      goTo(row, target.closest<HTMLElement>('[data-side]')?.dataset.side as Side);
    }
  });

  scroller.addEventListener('contextmenu', (event) => {
    const { index, row } = hit(event);
    if (row) void view.select(index);
    // From the keyboard the event comes to the list itself, and the menu is wanted for the selected row.
    else if (event.target === scroller && openMenu(view)) event.stopPropagation();
  });

  document.addEventListener('copy', () => {
    const row = view.selectedRow;
    if (!row || row.gap || document.activeElement !== scroller || !getSelection()?.isCollapsed) return;
    send({
      type: 'command',
      command: sideOf(row, 'right') === 'left' ? 'copyLeftValue' : 'copyRightValue',
      ref: row.ref,
    });
  });

  scroller.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !handleKey(view, event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}

function handleKey(view: View, { key, shiftKey }: KeyboardEvent): boolean {
  const { selected, visibleRows, pages } = view.list;
  const page = Math.floor(visibleRows) - 1;
  const moves: Record<string, number> = {
    ArrowDown: selected + 1,
    ArrowUp: selected - 1,
    PageDown: selected + page,
    PageUp: selected - page,
    Home: 0,
    End: pages.rowCount - 1,
  };
  const row = view.selectedRow;
  if (key in moves) void view.select(moves[key]);
  else if (/^[np]$/i.test(key)) view.step(/n/i.test(key) ? 1 : -1);
  else if (!row) return false;
  else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) openMenu(view);
  else if (key === 'Enter' && !row.gap) goTo(row, sideOf(row, shiftKey ? 'left' : 'right'));
  else if (key === 'Enter' || key === ' ' || (key === 'ArrowRight' && !row.open) || (key === 'ArrowLeft' && row.open)) {
    view.toggle(row);
  } else if (key === 'ArrowRight') void view.select(selected + 1);
  else if (key === 'ArrowLeft') void view.select(pages.trail(selected).at(-1)?.row ?? 0);
  else return false;
  return true;
}

/** The wanted side, unless only the other has this value. */
function sideOf({ actions }: Row, wanted: Side): Side {
  if (!actions.includes('hasRight')) return 'left';
  return actions.includes('hasLeft') ? wanted : 'right';
}

function goTo({ ref }: Row, side: Side): void {
  send({ type: 'command', command: side === 'left' ? 'goToLeft' : 'goToRight', ref });
}

function openMenu({ list }: View): boolean {
  const row = list.elementOf(list.selected);
  if (!row) return false;
  const { left, bottom, width } = row.getBoundingClientRect();
  row.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX: left + width / 3, clientY: bottom }),
  );
  return true;
}
