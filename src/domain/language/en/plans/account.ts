export const account = () => ({
  conflict: (count: number): string =>
    count === 1 ? 'This limit cannot be met.' : 'These limits cannot all be met at once.',
  suspects:
    'These limits cannot all be met at once. The search ended before it could tell whether each of them plays a part.',
  notFound: 'The search ended before it found which limits are at fault.',
  range: (least: string, most: string) => `${least} to ${most}`,
  smallDose: (wine: string, dose: string, tank: string, pump: string) =>
    `${wine} needs ${dose} from ${tank}, but the pump moves ${pump} at least.`,
  noSource: (wines: string, count: number) =>
    `${wines} ${count === 1 ? 'has' : 'have'} no tank to draw from.`,
  inPlace: (blends: string) =>
    `No limit is at fault: blending in place (${blends}) leaves no plan by itself.`,
  madeIn: (wine: string, tank: string) => `${wine} in ${tank}`,
  noLimit: 'No limit is at fault: the wines cannot be made from the tanks that they may draw on.',
  stock: (tanks: string, volume: string) => `${tanks} can give only ${volume} in all`,
  anyOne: 'Any one of these changes gives a plan.',
  onlyOne: 'This change gives a plan.',
  noneAlone: (count: number): string =>
    count === 1
      ? 'Easing it is not enough: other limits stand in the way too.'
      : 'Easing only one of them is not enough.',
  noneFound: 'The search ended before it found a change that gives a plan.',
  remedy: 'Together, these changes give a plan.',
  onlyAClaim: 'No one change was found that gives a plan and keeps the label.',
  lastResort: 'Last resort',
  losesClaim: (wine: string) => `${wine} could no longer be sold under this claim.`,
  onlyTheLaw: 'A legal ceiling is never eased, and no other change was found that gives a plan.',
});
