<!-- @component Holds buttons whose change may be refused, and says why beside them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Objection } from '../../../domain/scenario/adjustment.ts';
  import type { Report } from './refusal.ts';
  import { getAdjustmentWording } from './wording-context.ts';
  import './refusal.css';

  const { children }: { children: Snippet<[Report]> } = $props();
  const words = $derived.by(getAdjustmentWording());

  let objection = $state.raw<Objection>();
</script>

<span class="refusable" onfocusout={() => (objection = undefined)}>
  {@render children((answer) => (objection = answer))}
  {#if objection}<span class="fault" role="alert">{words.objection(objection)}</span>{/if}
</span>

<style>
  .refusable {
    display: inline-flex;
    flex: none;
    align-items: center;
    vertical-align: middle;
  }
</style>
