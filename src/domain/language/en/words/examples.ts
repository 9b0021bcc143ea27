/** The problem files that come with the application, by id. */
export const examples = () => ({
  'aromatic-whites': {
    title: 'Three aromatic whites (fictional)',
    summary:
      'Three wines share eight tanks, each as close to its aroma profile as its label allows.',
  },
  'least-cost-reds': {
    title: 'Two reds at least cost (fictional)',
    summary: 'The cheapest blends that keep their variety, vintage and origin, in steps of 50 L.',
  },
  'roses-in-place': {
    title: 'Rosés, one blended in its tank (fictional)',
    summary: 'One wine is made in the tank of its main lot, and last year’s rosé must be used up.',
  },
  'oak-preblend': {
    title: 'A touch of oak, through a pre-blend (fictional)',
    summary:
      'Each wine needs less barrel wine than the pump can move, so it is first mixed with another lot.',
  },
});

/** By their ids in the files. `alcohol` keeps its id, by which the screens know it. */
export const exampleAnalytes = () => ({
  'total acidity': 'total acidity',
  'volatile acidity': 'volatile acidity',
  sugar: 'sugar',
  tannins: 'tannins',
  anthocyanins: 'anthocyanins',
  'isoamyl acetate': 'isoamyl acetate',
  'oak lactone': 'oak lactone',
  linalool: 'linalool',
  'β-damascenone': 'β-damascenone',
});
