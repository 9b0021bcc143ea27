<!-- @component What a receipt or a blend would make unknown, and the ways to keep it. -->
<script lang="ts">
  import { meaningOf } from '../../../domain/book/ledger/operation-kinds.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import type { LeadUp } from '../../../domain/book/views/lead-up.ts';
  import { plus, type Millilitres } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { lotFormOf, unknownsAfter, type OperationForm } from './form.ts';

  interface Props {
    form: OperationForm;
    lots: LeadUp['lots'];
    /** In the operation's own vessel just before it. */
    held: Millilitres;
    directory: Directory;
  }

  let { form = $bindable(), lots, held, directory }: Props = $props();
  const text = $derived(locale.texts.operations.unknowns);
  const unknowns = $derived(unknownsAfter(form, lots, held));
  const code = $derived(directory.vessels.find(({ id }) => id === form.vesselId)?.code ?? '');
  const isReceived = $derived(meaningOf(form).volume === 'received');
  const resident = $derived(lots[form.vesselId ?? 0]);
  const losesDetails = $derived(unknowns && (unknowns.colour || unknowns.price || unknowns.share));

  const lost = $derived.by(() => {
    if (!unknowns) return [];
    const analytes = directory.analytes.filter(({ id }) => unknowns.analyteIds.includes(id));
    const losesAll = analytes.length > 3 && analytes.length === resident?.analyteIds.length;
    return [
      unknowns.colour && text.colour,
      unknowns.price && text.price,
      unknowns.share !== null && text.share(unknowns.share),
      losesAll && text.allAnalyses,
      !losesAll &&
        analytes.length > 0 &&
        text.analyses(analytes.map((one) => units.analyteName(one))),
    ].filter((one) => one !== false);
  });

  function copyDetails(): void {
    if (resident) form.lot = lotFormOf(resident);
  }

  function gaugeInstead(): void {
    form.volume = plus(held, form.volume ?? 0);
    form.kind = 'gauge';
  }
</script>

{#if unknowns}
  <Notice tone="caution" title={text.title(code)}>
    {text.lost(lost)}
    {isReceived ? text.receiptAdvice : text.blendAdvice}
    {#if isReceived}
      <span class="ways strip wrapping">
        <Button onclick={gaugeInstead}>{text.gaugeInstead}</Button>
        {#if losesDetails}<Button onclick={copyDetails}>{text.copyDetails(code)}</Button>{/if}
      </span>
    {/if}
  </Notice>
{/if}

<style>
  .ways {
    margin: var(--space-2) 0 var(--space-1);
  }
</style>
