/** A key pressed in a frame never reaches the page around it, so Escape is played again there. */
export function pressEscape(element: Element): void {
  const press = new KeyboardEvent('keydown', {
    key: 'Escape',
    code: 'Escape',
    keyCode: 27,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  let path: EventTarget[] = [];
  element.addEventListener(
    'keydown',
    () => {
      path = press.composedPath();
    },
    { once: true },
  );
  if (!element.dispatchEvent(press)) return;

  // A played key has no default action, so the dialog is closed as the browser would close it.
  const dialog = path.find((target) => target instanceof HTMLDialogElement);
  if (!dialog || !dialog.open) return;
  const closedBy = dialog.getAttribute('closedby') || (dialog.matches(':modal') ? 'closerequest' : 'none');
  if (closedBy !== 'none' && dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
}

/** Whether scrolling has put the element's top out of sight, or under a header. Undefined if it did not move it. */
export function isTopHidden(element: Element, { target }: Event, offset: number): boolean | undefined {
  const { top } = element.getBoundingClientRect();
  if (!(target instanceof Element)) return scrollY > 0 && top < offset - 1;
  if (!target.contains(element)) return undefined;
  return target.scrollTop > 0 && top < target.getBoundingClientRect().top + offset - 1;
}

/** Whether the page was loaded again, by Back, Forward or a reload. */
export function isRevisit(): boolean {
  const loads = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return loads.some(({ type }) => type === 'back_forward' || type === 'reload');
}
