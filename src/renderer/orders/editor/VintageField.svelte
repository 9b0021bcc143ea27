<script lang="ts">
  import { vintage } from '../../../domain/book/fields.ts';
  import type { FieldProps } from '../../components/field.ts';
  import NumberField from '../../components/NumberField.svelte';
  import { locale } from '../../locale.svelte.ts';

  let { value = $bindable(), problem, ...field }: FieldProps & { value: number | null } = $props();
  const isYear = $derived(value === null || vintage.safeParse(value).success);
</script>

<NumberField
  bind:value
  optional
  problem={isYear ? problem : locale.texts.label.notYear}
  {...field}
/>
