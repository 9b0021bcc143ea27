/** Takes the keyboard to the field above or below, in a table. */
export function moveInColumn(field: Element, direction: 'up' | 'down'): void {
  const { cellIndex = 0, parentElement: row } = field.closest('td') ?? {};
  const nextRow = direction === 'up' ? row?.previousElementSibling : row?.nextElementSibling;
  const next = nextRow?.children[cellIndex]?.querySelector('input');
  next?.focus();
  next?.select();
}
