<!-- @component Findings as sentences, the worst first. -->
<script lang="ts">
  import { textsFor } from '../../../domain/language/texts.ts';
  import { describeFindings } from '../../../domain/scenario/describe-findings.ts';
  import type { PlanFinding } from '../../../domain/scenario/findings.ts';
  import { getWording } from '../wording-context.ts';

  interface Props {
    findings: readonly PlanFinding[];
    /** The wine that needs no naming. */
    within?: string;
    most?: number;
  }

  const { findings, within, most = 50 }: Props = $props();
  const wording = $derived.by(getWording());
  const sentences = $derived(describeFindings(findings, wording, within));
</script>

{#each sentences.slice(0, most) as sentence (sentence)}<span class="own-line long-text">
    {sentence}
  </span>{/each}
{#if sentences.length > most}
  <span class="soft own-line long-text">
    {textsFor(wording.language).trial.moreBroken(sentences.length - most)}
  </span>
{/if}
