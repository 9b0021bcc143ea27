export const about = () => ({
  title: 'About Assemblage',
  version: 'Version',
  offline: 'Assemblage uses no network: your records stay on this computer.',
  places: { book: 'Cellar book', log: 'Log' },
  reveal: 'Show in its folder',
  check: 'Check this installation',
  checking: 'Checking, on a temporary book…',
  notChecked: 'The check could not be made',
  licences: 'Third-party licences',
  unreadable: 'This could not be read',
});

export const shell = () => ({
  screens: 'Screens',
  unsaved: 'not saved',
  language: 'Language',
  languageName: 'English',
  brokenScreen: 'This screen could not be shown',
  unreadable: 'The cellar book could not be read',
  dropFile: 'Drop a spreadsheet, a problem file or a backup',
  oneFile: 'One file at a time',
  oneFileAdvice: 'Each file is shown to you before it is used. Drop the stock first.',
});

export const help = () => ({ screenName: 'Help', contents: 'Contents of the guide' });
