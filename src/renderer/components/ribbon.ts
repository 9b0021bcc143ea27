/**
 * A band of a flow diagram, 100 wide, between two heights. It is an outline, since a stroke would
 * be distorted when the diagram is stretched to its width.
 */
export function ribbon(start: number, end: number, half: number): string {
  const upper = `M0,${start - half} C50,${start - half} 50,${end - half} 100,${end - half}`;
  return `${upper} V${end + half} C50,${end + half} 50,${start + half} 0,${start + half} Z`;
}
