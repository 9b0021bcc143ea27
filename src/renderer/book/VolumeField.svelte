<!-- @component A volume typed in the user's unit. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { BOOK_LIMITS } from '../../domain/book/fields.ts';
  import type { Millilitres } from '../../domain/units.ts';
  import NumberField from '../components/NumberField.svelte';
  import { units } from './units.ts';

  type Props = Omit<ComponentProps<typeof NumberField<Millilitres>>, 'scale' | 'unit' | 'whole'>;

  let { value = $bindable(), min = 0, max = BOOK_LIMITS.millilitres, ...field }: Props = $props();
</script>

<NumberField bind:value scale={units.volumeScale} {min} {max} {...field} />
