type Wordings = Record<string, (params: never) => string>;

/** One text of a topic with its parameters, as data that can be worded later. */
export type MessageOf<Topic extends Wordings> = {
  [Code in keyof Topic]: Parameters<Topic[Code]> extends [infer Params]
    ? { readonly code: Code; readonly params: Params }
    : { readonly code: Code; readonly params?: undefined };
}[keyof Topic];

export function word<Topic extends Wordings>(topic: Topic, message: MessageOf<Topic>): string {
  // The message's type ties its code to its parameters; indexing loses that tie.
  const wording = topic[message.code] as (params: unknown) => string;
  return wording(message.params);
}
