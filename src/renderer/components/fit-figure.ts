import type { Attachment } from 'svelte/attachments';

const SMALLEST_SCALE = 0.7;

/** Makes a figure that is too long for its field smaller, as a hidden digit would be misread. */
export function fitFigure(text: string): Attachment<HTMLInputElement> {
  return (input) => {
    if (text === '') {
      input.removeAttribute('style');
      return;
    }
    let frame = 0;
    // In the observer's own turn, a change of size would count as a loop.
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(() => fit(input))));
    observer.observe(input);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  };
}

function fit(input: HTMLInputElement): void {
  input.removeAttribute('style');
  const hidden = input.scrollWidth - input.clientWidth;
  if (hidden <= 0) return;
  const { paddingLeft, paddingRight } = getComputedStyle(input);
  const room = input.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  // The widths are rounded, and the caret takes a pixel.
  const scale = (room - 2) / (room + hidden);
  input.style.fontSize = `${Math.max(SMALLEST_SCALE, scale)}em`;
  if (scale < SMALLEST_SCALE) input.style.textOverflow = 'ellipsis';
}
