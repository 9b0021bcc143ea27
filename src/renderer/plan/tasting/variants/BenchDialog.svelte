<!-- @component Chooses the glassware and the variants, shows their doses, and saves the PDF. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { PROBLEM_LIMITS } from '../../../../domain/problem/schema.ts';
  import { describeFindings } from '../../../../domain/scenario/describe-findings.ts';
  import { isDeparture } from '../../../../domain/scenario/findings.ts';
  import { GRADUATIONS, SAMPLE_SIZES } from '../../../../domain/scenario/notebook.ts';
  import { referencesOf } from '../../../../domain/scenario/references.ts';
  import { smallDoseWarning } from '../../../../domain/tasting/bench-wording.ts';
  import { dosesIn } from '../../../../domain/tasting/bench.ts';
  import { glassesOf, type Entry, type Flight } from '../../../../domain/tasting/flight.ts';
  import type { Judged } from '../../../../domain/tasting/judged.ts';
  import type { CallResult } from '../../../../main/handlers/dispatch.ts';
  import { book } from '../../../book/book.svelte.ts';
  import { call } from '../../../client/index.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import FormDialog from '../../../components/FormDialog.svelte';
  import Notice from '../../../components/Notice.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import { contentsOf } from '../../wording.ts';
  import { keepVariant } from '../keeping.ts';
  import GlassCard from './GlassCard.svelte';
  import { titleOf } from './title.ts';

  interface Props {
    title: string;
    variants: readonly Judged[];
    /** `null` is all the wines. */
    wine: string | null;
    onsaved: (path: string) => void;
    onclose: () => void;
  }

  const MOST_SHOWN = 12;

  const { title, variants, wine, onsaved, onclose }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { tasting: text, common } = $derived(locale.texts);
  const words = $derived(locale.texts.bench);

  const glassware = $state({ ...workbench.steering.notebook.glassware });
  const leftOut = new SvelteSet<string>();
  const chosen = $derived(variants.filter(({ letter }) => !leftOut.has(letter)));

  const cut = (name: string): string => name.slice(0, PROBLEM_LIMITS.textLength);

  function entryOf(judged: Judged): Entry {
    const { variant, letter, transfers, isPreferred, findings } = judged;
    const byWine = Map.groupBy(findings.filter(isDeparture), ({ blend }) => blend);
    return {
      letter,
      title: cut(titleOf(judged, workbench, locale.language)),
      notes: variant.notes,
      isPreferred,
      wine: variant.wine && referencesOf(workbench.planning).wines.nameOf(variant.wine),
      transfers,
      departures: [...byWine].flatMap(([wine, own]) =>
        wine === undefined
          ? []
          : { wine, text: cut(describeFindings(own, wording, wine).join(' ')) },
      ),
    };
  }

  const flight: Flight = $derived({
    entries: chosen.map(entryOf),
    wines: wine === null ? workbench.problem.targets.map(({ id }) => id) : [wine],
    glassware,
  });
  const glasses = $derived(glassesOf(workbench.problem, flight));
  const doses = $derived(glasses.flatMap(({ recipe }) => dosesIn(recipe)));
  const sources = $derived([...new Set(doses.map(({ from }) => from))]);
  const caution = $derived(smallDoseWarning(doses, glassware, locale.language));
  const notPoured = $derived(
    flight.entries.filter((entry) => !glasses.some(({ entries }) => entries.includes(entry))),
  );

  async function save(): Promise<CallResult<unknown>> {
    // A letter that is on paper must not go to another plan later.
    for (const { variant } of chosen.filter(({ isKept }) => !isKept)) {
      const failure = keepVariant(workbench, variant);
      if (failure) return { ok: false, failure };
    }
    workbench.annotate({ ...workbench.steering.notebook, glassware: { ...glassware } });
    const { problem } = workbench;
    const [{ language }, { paper }] = [locale, book.settings];
    const contents = Object.fromEntries(
      problem.bases.map((base) => [base.id, cut(contentsOf(base, wording) ?? '')]),
    );
    const request = { problem, flight, subject: cut(title), contents, language, paper };
    const result = await call('tasting.saveRecipes', request);
    if (result.ok && result.value.kind === 'saved') onsaved(result.value.path);
    return result;
  }
</script>

<FormDialog wide title={words.title} submitLabel={common.savePdf} onsubmit={save} {onclose}>
  <div class="panes gap-4 align-top" style:grid-template-columns="12.5rem 9rem minmax(0, 1fr)">
    <NumberField
      label={text.sample}
      unit="mL"
      whole
      {...SAMPLE_SIZES}
      bind:value={
        () => glassware.sample,
        (size: number | null) => (glassware.sample = size ?? glassware.sample)
      }
    />
    <SelectField
      label={text.graduation}
      options={GRADUATIONS.map((value) => ({ value, label: words.millilitres(value) }))}
      bind:value={glassware.graduation}
    />
    {#if variants.length > 1}
      <fieldset class="strip wrapping">
        <legend class="medium">{text.toPour}</legend>
        {#each variants as { letter } (letter)}
          <Checkbox
            label={letter}
            bind:checked={
              () => !leftOut.has(letter),
              (isChosen) => (isChosen ? leftOut.delete(letter) : leftOut.add(letter))
            }
          />
        {/each}
      </fieldset>
    {/if}
  </div>
  {#if caution}<Notice compact tone="caution" title={text.smallDoses}>{caution}</Notice>{/if}
  <ul class="panes gap-2" style:grid-template-columns="repeat(auto-fill, minmax(12rem, 1fr))">
    {#each glasses.slice(0, MOST_SHOWN) as glass, index (index)}
      <li class="stack"><GlassCard {glass} {sources} /></li>
    {/each}
  </ul>
  {#if glasses.length > MOST_SHOWN}
    <p class="hint">{text.moreGlasses(glasses.length - MOST_SHOWN)}</p>
  {/if}
  {#if notPoured.length > 0}
    <p class="hint">{text.notPoured(notPoured.map(({ letter }) => letter))}</p>
  {/if}
</FormDialog>

<style>
  fieldset {
    gap: var(--space-1) var(--space-3);
    padding: var(--space-2) 0 0;
  }
</style>
