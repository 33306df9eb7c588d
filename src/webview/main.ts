import '@vscode/codicons/dist/codicon.css';
import './styles/theme.css';
import './styles/chrome.css';
import './styles/drawer.css';
import './styles/summary.css';
import './styles/rows.css';
import { element, fill } from './dom';
import { Drawer } from './drawer';
import { banners, sideNames } from './header';
import { listen, send } from './host';
import { handleInput } from './input';
import { Summary } from './summary';
import { Surroundings } from './surroundings';
import { Toolbar } from './toolbar';
import { handleUndoKeys } from './undo-keys';
import { View } from './view';

const RESIZE_PAUSE_MS = 60;

const view = new View(update, () => {
  toolbar.updatePosition();
  surroundings.update();
});
const drawer = new Drawer(update, () => view.selectedRow?.ref);
const toolbar = new Toolbar(view, drawer);
const summary = new Summary(view);
const surroundings = new Surroundings(view);
const status = element('div', { role: 'status' });
const names = element('div', { class: 'sides' });
const body = element('div', { class: 'body' }, view.list.scroller, surroundings.ruler);
const heading = element('h1', { class: 'unseen' }, 'Structural Diff');
const main = element(
  'main',
  {},
  heading,
  toolbar.element,
  drawer.element,
  status,
  summary.element,
  names,
  surroundings.crumbs,
  body,
  surroundings.details,
);
let announced = '';

function update(): void {
  const { state, layout, shown } = view;
  if (!state) return;
  main.classList.toggle('inline', shown.inline);
  main.classList.toggle('busy', state.busy);
  main.style.setProperty('--line-digits', String(layout?.lineDigits ?? 2));
  body.classList.toggle('empty', !state.summary);
  drawer.update(state);
  toolbar.update();
  summary.update();
  fill(names, ...sideNames(state));
  // A live region is read out whenever it is refilled.
  const announcement = JSON.stringify([
    state.problem,
    state.limitation,
    state.summary?.total === 0,
    state.summary?.hidden,
  ]);
  if (announcement !== announced) fill(status, ...banners(state));
  announced = announcement;
}

document.body.append(main);
handleInput(view);
handleUndoKeys();

let resizeTimer: number | undefined;
function refitSoon(): void {
  clearTimeout(resizeTimer);
  resizeTimer = setTimeout(() => view.refit(), RESIZE_PAUSE_MS);
}
new ResizeObserver(refitSoon).observe(body);
// The editor's font arrives as variables in this attribute.
new MutationObserver(refitSoon).observe(document.documentElement, { attributeFilter: ['style'] });

const focusList = (): void =>
  void (document.activeElement === document.body && document.hasFocus() && view.list.scroller.focus());
window.addEventListener('focus', focusList);

listen((message) => {
  if (message.type === 'state') view.setState(message.state);
  else if (message.type === 'step') view.step(message.direction, message.wraps);
  else if (message.type === 'restart') view.restart();
  else if (message.cause === undefined) view.selectRef(message.ref);
  else view.change({ cause: message.cause });
  focusList();
});
send({ type: 'ready', layout: view.wantedLayout });
