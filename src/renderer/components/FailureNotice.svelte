<script lang="ts">
  import type { Snippet } from 'svelte';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import { locale } from '../locale.svelte.ts';
  import Notice from './Notice.svelte';

  interface Props {
    /** What could not be done. The failure says why, in the words of the command line. */
    title: string;
    /** With none, nothing is shown. */
    failure: Failure | undefined;
    ondismiss?: () => void;
    aside?: Snippet;
  }

  const { failure, ...notice }: Props = $props();
</script>

{#if failure}
  <Notice tone="danger" {...notice}>{describeFailure(failure, locale.language)}</Notice>
{/if}
