<script lang="ts">
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import { locale } from '../locale.svelte.ts';
  import Notice from './Notice.svelte';

  interface Props {
    /** What could not be done. The failure says why, in the words of the command line. */
    title: string;
    failure: Failure;
    ondismiss?: () => void;
  }

  const { title, failure, ondismiss }: Props = $props();
</script>

<Notice tone="danger" {title} {ondismiss}>{describeFailure(failure, locale.language)}</Notice>
