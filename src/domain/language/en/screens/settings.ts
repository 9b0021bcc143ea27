export const settings = () => ({
  screenName: 'Settings',
  tabs: {
    general: 'General',
    labels: 'Label rules',
    analytes: 'Analytes',
    names: 'Varieties and origins',
    backups: 'Backups',
  },
  saving: {
    untouched: 'Each change is saved as you leave its field.',
    saved: 'Saved.',
    invalid: 'Not saved yet: a field is blank or needs correcting.',
  },
  winery: 'Your winery',
  pumping: 'Pumping',
  planning: 'Planning',
  computerLanguage: 'As the computer',
  units: { L: 'Litres', hL: 'Hectolitres', gal: 'US gallons' },
  fields: {
    winery: { label: 'Name', hint: 'Printed on the transfer sheets.' },
    language: { label: 'Language' },
    volumeUnit: { label: 'Volumes in', hint: 'Prices follow the same unit.' },
    labelPreset: { label: 'Usual label rules', hint: 'Each order can choose others.' },
    paper: { label: 'Paper', hint: 'For the sheets issued from now on.' },
    minTransfer: {
      label: 'Smallest transfer',
      hint: 'A plan takes nothing from a vessel, or at least this much.',
    },
    transferLoss: {
      label: 'Lost in the hoses',
      hint: 'Taken from the source at each transfer, beyond what arrives.',
    },
    volumeStep: {
      label: 'Transfers in steps of',
      hint: 'What your meter can measure. 0 allows any volume.',
    },
    volumeTolerance: {
      label: 'Tolerance on volumes',
      hint: 'A wine this far short of its desired volume is still on target.',
    },
    oldAfterDays: {
      label: 'A result is old after',
      unit: 'days',
      hint: 'Old results are still used, and are marked.',
    },
  },
});
