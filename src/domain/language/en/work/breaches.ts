export const breaches = () => ({
  volume: 'Volume',
  pumping: 'The steps break a limit of the pump or of a tank.',
  breach: (what: string, value: string, limit: string, isOver: boolean) =>
    `${what}: ${value}, for ${isOver ? 'at most' : 'at least'} ${limit}.`,
});
