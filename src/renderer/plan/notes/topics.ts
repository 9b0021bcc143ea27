import type { PlanningNote } from '../../../domain/planning/notes.ts';

/** In the order shown: what most needs doing comes first. */
const TOPICS = ['claim', 'label', 'leftOut', 'reading', 'order', 'otherColour'] as const;
type Topic = (typeof TOPICS)[number];

interface NoteGroup {
  readonly topic: Topic;
  readonly notes: readonly PlanningNote[];
  /** How many different vessels the notes name. */
  readonly vessels: number;
}

export function vesselsIn({ params }: PlanningNote): readonly string[] {
  return 'vessels' in params ? params.vessels : [];
}

/** A lot of another colour is no fault, so it is kept apart from those that lack something. */
function isAbout(topic: Topic, { code }: PlanningNote): boolean {
  return code === 'leftOut.otherColour' ? topic === 'otherColour' : code.startsWith(`${topic}.`);
}

export function groupNotes(all: readonly PlanningNote[]): NoteGroup[] {
  return TOPICS.flatMap((topic) => {
    const notes = all.filter((note) => isAbout(topic, note));
    const vessels = new Set(notes.flatMap(vesselsIn)).size;
    return notes.length > 0 ? { topic, notes, vessels } : [];
  });
}
