<!-- @component Edits the number at a JSON Pointer of the workbench's problem. -->
<script lang="ts">
  import { describeForfeit } from '../../../domain/asking/forfeit-wording.ts';
  import { allowedAt } from '../../../domain/scenario/allowed-values.ts';
  import { roundedScale } from '../../components/typed-number.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import SteeringField from './SteeringField.svelte';
  import { getAdjustmentWording } from './wording-context.ts';

  interface Props {
    path: string;
    /** Without one it is a cell of a table, named in full for screen readers alone. */
    label?: string;
    disabled?: boolean;
  }

  const { path, label, disabled }: Props = $props();
  const workbench = getWorkbench();
  const words = $derived.by(getAdjustmentWording());
  const { place, value, original, adjustment } = $derived(workbench.settingAt(path));
  const name = $derived(words.name(place));
  const forfeit = $derived(
    adjustment && describeForfeit(workbench.forfeitAt(path), locale.language),
  );
  const source = $derived(workbench.sourceAt(path));
  /** A level that was converted from another unit has more digits than its cell can hold. */
  const scale = $derived(
    allowedAt(place).dimension === 'level' ? roundedScale(words.scale(place)) : words.scale(place),
  );
</script>

<SteeringField
  label={label ?? name}
  cell={label === undefined}
  {value}
  quantity={allowedAt(place)}
  {scale}
  {disabled}
  title={forfeit ?? (source && locale.texts.limitSources.setBy[source])}
  departs={forfeit !== undefined}
  onset={(value: number | null) => workbench.setLimits([{ path, value, isStated: true }])}
  reset={adjustment && {
    label: locale.texts.steering.resetTo(name, words.value(place, original)),
    onreset: () => workbench.resetLimits([path]),
  }}
/>
